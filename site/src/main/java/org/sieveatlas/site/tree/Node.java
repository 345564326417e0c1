package org.sieveatlas.site.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Sieve;

/** A sieve and those derived from it. */
record Node(Description sieve, List<Node> children) {
    /**
     * Returns the sieves that have no parent, with all their descendants.
     *
     * @throws IllegalArgumentException if a sieve's parent is unknown, or it is its own ancestor
     */
    static List<Node> roots(Catalog catalog) {
        List<Description> sieves =
                catalog.sieves().stream().map(Sieve::description).toList();
        sieves.forEach(sieve -> checkAncestors(sieve, catalog));
        return childrenOf(Optional.empty(), sieves);
    }

    /** Returns the label of the edge from the parent, which is empty for a root. */
    String change() {
        return sieve.parent().map(Description.Parent::change).orElse("");
    }

    int size() {
        return 1 + children.stream().mapToInt(Node::size).sum();
    }

    private static List<Node> childrenOf(Optional<String> parent, List<Description> sieves) {
        return sieves.stream()
                .filter(sieve -> sieve.parent().map(Description.Parent::id).equals(parent))
                .map(sieve -> new Node(sieve, childrenOf(Optional.of(sieve.id()), sieves)))
                .toList();
    }

    private static void checkAncestors(Description sieve, Catalog catalog) {
        Set<String> seen = new HashSet<>();
        for (Description child = sieve; child.parent().isPresent(); ) {
            String parent = child.parent().orElseThrow().id();
            if (!seen.add(child.id())) {
                throw new IllegalArgumentException(child.id() + " is its own ancestor: change its parent(...)");
            }
            if (catalog.find(parent).isEmpty()) {
                throw new IllegalArgumentException(
                        child.id() + " names the parent " + parent + ", but no sieve has that id");
            }
            child = catalog.get(parent).description();
        }
    }
}

package org.sieveatlas.site.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Gives each generation a row, and each node a place in it, measured in columns. The drawing is only as wide as the
 * largest generation: edges pull like springs, and the nodes of a row keep their order, a column or more apart.
 */
final class TreeLayout {
    private static final int SWEEPS = 200;

    private final List<List<Node>> rows = new ArrayList<>();
    private final IdentityHashMap<Node, Node> parents = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Double> places = new IdentityHashMap<>();
    private final int columns;

    TreeLayout(List<Node> roots) {
        for (List<Node> row = roots;
                !row.isEmpty();
                row = row.stream()
                        .flatMap(node -> balanced(node.children()).stream())
                        .toList()) {
            rows.add(row);
            row.forEach(node -> node.children().forEach(child -> parents.put(child, node)));
        }
        columns = rows.stream().mapToInt(List::size).max().orElse(1);
        rows.forEach(row -> row.forEach(node -> places.put(node, (columns - 1) / 2.0)));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            rows.forEach(this::settle);
        }
    }

    List<List<Node>> rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    /** Returns the node's place, from 0 to one less than {@link #columns()}. */
    double place(Node node) {
        return places.get(node);
    }

    /** Moves the sibling with the most descendants to the middle, so that the tree's trunk runs straight. */
    private static List<Node> balanced(List<Node> siblings) {
        List<Node> order = new ArrayList<>(siblings);
        siblings.stream()
                .filter(node -> node.size() > 1)
                .max(Comparator.comparingInt(Node::size))
                .ifPresent(trunk -> {
                    order.remove(trunk);
                    order.add(siblings.size() / 2, trunk);
                });
        return order;
    }

    /** Moves a row as near to its pulls as spacing allows. Nodes that would collide move as one block. */
    private void settle(List<Node> row) {
        // With node i at shift[i] + i, "a column apart" says that the shifts never fall.
        double[] shift = new double[row.size()];
        for (int i = 0; i < row.size(); i++) {
            double sum = pull(row.get(i)) - i;
            int first = i;
            while (first > 0 && shift[first - 1] > sum / (i - first + 1)) {
                sum += shift[--first];
            }
            for (int j = first; j <= i; j++) {
                shift[j] = sum / (i - first + 1);
            }
        }
        for (int i = 0; i < row.size(); i++) {
            places.put(row.get(i), Math.max(0, Math.min(shift[i], columns - row.size())) + i);
        }
    }

    private double pull(Node node) {
        double above = parents.containsKey(node) ? place(parents.get(node)) : (columns - 1) / 2.0;
        double below =
                node.children().stream().mapToDouble(this::place).average().orElse(above);
        return (above + 2 * below) / 3;
    }
}

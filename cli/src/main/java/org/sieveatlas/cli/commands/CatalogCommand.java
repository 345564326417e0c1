package org.sieveatlas.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.Ability;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.output.Json;
import org.sieveatlas.cli.output.Text;
import org.sieveatlas.cli.output.TextTable;
import org.sieveatlas.cli.plan.Context;
import org.sieveatlas.cli.plan.SieveFinder;

/** {@code sieve catalog}. */
final class CatalogCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "catalog",
                Syntax.Operands.NONE,
                List.of(Option.FORMAT, Option.JAR),
                List.of("table", "json"),
                """
                List the sieves, with their limits, abilities and bounds on time.
                JSON gives the whole of each description.
                """,
                """
                sieve catalog  one line for each sieve
                sieve catalog --format json  an array of objects
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        boolean asJson = arguments.format().equals("json");
        List<Sieve> sieves = new SieveFinder(arguments, context).all();
        if (asJson) {
            context.out()
                    .line(Json.format(
                            sieves.stream().map(CatalogCommand::fields).toList()));
        } else {
            table(sieves).lines().forEach(context.out()::line);
        }
    }

    private static TextTable table(List<Sieve> sieves) {
        TextTable table = new TextTable("lrll").row("id", "largest n", "abilities", "time");
        for (Sieve sieve : sieves) {
            Description about = sieve.description();
            table.row(about.id(), limit(about.maxLimit()), String.join(", ", abilities(sieve)), about.time());
        }
        return table;
    }

    /** Returns the limit exactly, in a short form that the command also reads. */
    static String limit(long limit) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(limit - 1);
        long shortfall = (1L << bits) - limit;
        if (bits > 20 && shortfall < 1000) {
            return "2^" + bits + (shortfall == 0 ? "" : "-" + shortfall);
        }
        String digits = Long.toString(limit);
        return digits.matches("[1-9]0{4,}") ? digits.charAt(0) + "e" + (digits.length() - 1) : Text.grouped(limit);
    }

    private static List<String> abilities(Sieve sieve) {
        return Ability.of(sieve).stream().map(Ability::word).toList();
    }

    private static Map<String, Object> fields(Sieve sieve) {
        Description about = sieve.description();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", about.id());
        fields.put("title", about.title());
        fields.put("family", about.family());
        fields.put("summary", about.summary());
        fields.put("credit", about.credit());
        fields.put("time", about.time());
        fields.put("space", about.space());
        fields.put("maxLimit", about.maxLimit());
        fields.put("limitReason", about.limitReason());
        fields.put("parent", about.parent().map(Description.Parent::id).orElse(null));
        fields.put("tuned", about.tuned());
        fields.put("reportsSteps", about.reportsSteps());
        fields.put("abilities", abilities(sieve));
        fields.put(
                "promises", about.promises().stream().map(CatalogCommand::word).toList());
        return fields;
    }

    private static String word(Promise promise) {
        return promise.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

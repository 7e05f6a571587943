package mooring.forecast;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;
import mooring.filter.NormalMixture;
import mooring.filter.Quantity;
import mooring.work.Seed;
import org.apache.commons.math3.special.Erf;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The laws of several quantities at some dates, as tables.
 *
 * @param calendar the dates, with the mark of simulated data
 * @param values by date, quantity and {@link #COLUMNS}
 */
record Bands(Table calendar, List<Quantity> quantities, double[][][] values) {
  private static final List<String> COLUMNS =
      List.of("mean", "sd", "q05", "q16", "median", "q84", "q95");
  private static final double[] LEVELS = {0.05, 0.16, 0.5, 0.84, 0.95};

  /** A law under one parameter value: exact moments and, unless it is normal, some draws. */
  record Part(double mean, double sd, double[] draws) {
    static Part of(NormalMixture law, int draws, Seed seed) {
      return new Part(law.mean(), law.sd(), draws == 0 ? new double[0] : law.draws(draws, seed));
    }
  }

  /** The {@link #COLUMNS} of a mixture of parts, whose weights sum to one. */
  static double[] summary(List<Part> parts, double[] weights) {
    // Measured from the first part, so that what is certain comes out exactly.
    double base = parts.get(0).mean;
    double mean =
        base
            + IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * (parts.get(k).mean - base))
                .sum();
    double variance = 0;
    for (int k = 0; k < weights.length; k++) {
      Part part = parts.get(k);
      variance += weights[k] * (part.sd * part.sd + (part.mean - mean) * (part.mean - mean));
    }
    double sd = Math.sqrt(variance);
    int each = parts.get(0).draws.length;
    double[] quantiles =
        each == 0
            ? Arrays.stream(LEVELS)
                .map(p -> mean + sd * Math.sqrt(2) * Erf.erfInv(2 * p - 1))
                .toArray()
            : Sample.quantiles(
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.draws)).toArray(),
                IntStream.range(0, each * weights.length)
                    .mapToDouble(i -> weights[i / each] / each)
                    .toArray(),
                LEVELS);
    double[] summary = Arrays.copyOf(new double[] {mean, sd}, COLUMNS.size());
    System.arraycopy(quantiles, 0, summary, 2, quantiles.length);
    return summary;
  }

  /** One quantity, as a dated table. */
  Table table(int quantity) {
    Table table = Table.create(quantities.get(quantity).meaning(), calendar.column(0).copy());
    for (String name : COLUMNS) {
      int c = COLUMNS.indexOf(name);
      table.addColumns(
          DoubleColumn.create(name, Arrays.stream(values).mapToDouble(v -> v[quantity][c])));
    }
    return Simulated.carry(table, calendar);
  }

  /** All of them, a row for each date and quantity. */
  Table table() {
    Table all = labelled(0).setName(calendar.name());
    for (int q = 1; q < quantities.size(); q++) {
      all.append(labelled(q));
    }
    return all;
  }

  private Table labelled(int quantity) {
    Table table = table(quantity);
    table.column(0).setName("date");
    List<String> names = Collections.nCopies(table.rowCount(), quantities.get(quantity).name());
    return table.insertColumn(1, StringColumn.create("series", names));
  }
}

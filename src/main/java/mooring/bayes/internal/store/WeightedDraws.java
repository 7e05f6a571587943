package mooring.bayes.internal.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import mooring.bayes.Priors;
import mooring.bayes.internal.Sample;
import mooring.data.Simulated;

/** A run's {@code weighted.csv}: the parameters, then log_likelihood and log_weight. */
public final class WeightedDraws {
  private WeightedDraws() {}

  /** With this many significant digits, or every digit for zero. */
  public static String text(Priors priors, Provenance source, Sample sample, int digits) {
    StringBuilder text = new StringBuilder(header(priors.names()));
    text.append(source.simulated() ? "," + Simulated.COLUMN + "\n" : "\n");
    for (int i = 0; i < sample.size(); i++) {
      for (int j = 0; j < priors.names().size(); j++) {
        double value = sample.row(i)[j];
        String rounded = number(value, digits);
        boolean allowed =
            digits == 0
                || Double.isFinite(
                    priors.parameters().get(j).prior().logDensity(Double.parseDouble(rounded)));
        text.append(allowed ? rounded : number(value, 0)).append(',');
      }
      text.append(number(sample.logLikelihood(i), digits)).append(',');
      text.append(number(sample.logWeight(i), digits)).append(source.simulated() ? ",yes\n" : "\n");
    }
    return text.toString();
  }

  public static Sample parse(RunRecord record, List<String> names) {
    List<String> lines = record.content(RunRecord.WEIGHTED).lines().toList();
    int size = lines.size() - 1;
    int chains = record.chains();
    if (size < 1 || !lines.get(0).startsWith(header(names)) || chains < 0 || chains > size) {
      throw record.damaged("chains");
    }
    double[][] rows = new double[size][names.size()];
    double[] logLikelihoods = new double[size];
    double[] logWeights = new double[size];
    for (int i = 0; i < size; i++) {
      String[] cells = lines.get(i + 1).split(",", -1);
      for (int j = 0; j < names.size(); j++) {
        rows[i][j] = Double.parseDouble(cells[j]);
      }
      logLikelihoods[i] =
          cells[names.size()].isEmpty() ? Double.NaN : Double.parseDouble(cells[names.size()]);
      String weight = cells[names.size() + 1];
      logWeights[i] = weight.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(weight);
    }
    return new Sample(rows, logLikelihoods, logWeights, chains);
  }

  private static String header(List<String> names) {
    return String.join(",", names) + ",log_likelihood,log_weight";
  }

  private static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return digits == 0
        ? NumberOutput.toString(value, true)
        : new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toString();
  }
}

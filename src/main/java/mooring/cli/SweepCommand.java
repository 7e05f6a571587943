package mooring.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mooring.bayes.Model;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.Sweep;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.internal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tech.tablesaw.api.Table;

/** Estimates every combination of some variants, samples and priors. */
@Command(
    name = "sweep",
    description =
        "Estimates a model over lists of priors, samples and variants, and compares them with the baseline.")
final class SweepCommand implements Runnable {
  @Mixin private ModelOptions model;

  @Option(
      names = "--over",
      paramLabel = "NAME=PRIOR;...",
      description = "Priors to try, as in 'gain=gamma(0.1,0.09);fixed(0.2)'. May be repeated.")
  private List<String> priorLists = new ArrayList<>();

  @Option(
      names = "--cases",
      split = ",",
      paramLabel = "FILE",
      description = "Priors files, each of which is one case.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--samples",
      split = ",",
      paramLabel = "FROM..TO",
      description = "Parts of the sample, as in 1955Q4..1999Q4,1970Q1..")
  private List<String> samples = new ArrayList<>();

  @Option(
      names = "--variants",
      split = ",",
      paramLabel = "MODEL",
      description = "Further models for the same observables.")
  private List<String> variants = new ArrayList<>();

  @Mixin private ResultOptions out;
  @Mixin private PriorOptions priorOptions;
  @Mixin private RunOptions run;
  @Mixin private EstimatorOption estimator;
  @Mixin private ClusterOption cluster;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Sweep sweep = sweep();
    ComparisonOutput output = new ComparisonOutput(out, "sweep");
    try (OutputFolder folder = output.claim()) {
      Settings settings = estimator.applyTo(run.settings()).withCheckpoints(folder.checkpoints());
      output.save(sweep.compare(cluster.addedTo(settings)), folder, spec.commandLine().getOut());
    }
  }

  private Sweep sweep() {
    if (priorLists.isEmpty() && files.isEmpty() && samples.isEmpty() && variants.isEmpty()) {
      throw new InputException("a sweep needs --over, --cases, --samples or --variants");
    }
    Table data = model.observables();
    Model first = model.entry().model(data);
    Map<String, Set<Prior>> priors = priors();
    Sweep sweep = Sweep.of(first, data, first.priors().with(priorOptions.overrides()));
    if (!variants.isEmpty()) {
      Map<String, Model> models = new LinkedHashMap<>();
      Stream.concat(Stream.of(first), variants.stream().map(name -> Models.named(name).model(data)))
          .forEach(each -> models.put(each.name(), each));
      sweep = sweep.overModels(List.copyOf(models.values()));
    }
    if (!samples.isEmpty()) {
      sweep = sweep.overSamples(samples.stream().map(String::strip).distinct().toList());
    }
    if (!files.isEmpty()) {
      Map<String, Map<String, Prior>> sets = new LinkedHashMap<>();
      CompareCommand.byName(files).forEach((name, file) -> sets.put(name, Priors.read(file)));
      sweep = sweep.overPriorSets(sets);
    }
    for (Map.Entry<String, Set<Prior>> list : priors.entrySet()) {
      sweep = sweep.overPriors(list.getKey(), List.copyOf(list.getValue()));
    }
    return sweep;
  }

  private Map<String, Set<Prior>> priors() {
    Map<String, Set<Prior>> byName = new LinkedHashMap<>();
    for (String list : priorLists) {
      // A semicolon inside brackets belongs to a prior.
      String[] parts = list.split(";(?![^(]*\\))", -1);
      Map.Entry<String, Prior> head = Priors.parse(parts[0]);
      Set<Prior> priors = byName.computeIfAbsent(head.getKey(), name -> new LinkedHashSet<>());
      priors.add(head.getValue());
      Arrays.stream(parts)
          .skip(1)
          .filter(part -> !part.isBlank())
          .forEach(part -> priors.add(Prior.parse(part)));
    }
    return byName;
  }
}

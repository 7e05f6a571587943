package mooring.papers.sticky;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Priors;
import mooring.model.sticky.LearningRun;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.model.sticky.StickyData;
import mooring.model.sticky.StickyStates;
import mooring.papers.Basis;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import mooring.papers.sticky.internal.LearningStudy;
import mooring.plot.Span;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/** The sticky-information paper, exhibit by exhibit. */
public final class StickyPaper implements Paper {
  private static final List<Sticky> MODELS = Sticky.variants();
  private static final int PAPER_PARTICLES = 100_000;

  @Override
  public String name() {
    return "sticky";
  }

  @Override
  public String title() {
    return "Inflation and Professional Forecast Dynamics: An Evaluation of Stickiness, Persistence, and Volatility";
  }

  @Override
  public String citation() {
    return "Mertens and Nason, Quantitative Economics 11(4), 2020";
  }

  @Override
  public List<Model> models() {
    return List.copyOf(MODELS);
  }

  @Override
  public List<Exhibit> exhibits(Replication run) {
    Table data =
        run.observables(
            StickyData.LAYOUT,
            StickyData.FROM,
            StickyData.TO,
            (from, to) -> StickyData.unitedStates(run.data(), from, to));
    Settings settings = run.settings();
    boolean papersOwn = run.departures(this).isEmpty();
    List<Fit> exact = MODELS.stream().map(model -> exact(run, model, data)).toList();
    List<Exhibit> exhibits = new ArrayList<>(List.of(RankConditions.exhibit()));

    int particles = settings.effort().choose(10_000, PAPER_PARTICLES, PAPER_PARTICLES);
    ParticleLearning m1 = learning(run, MODELS.get(1), data).withParticles(particles);
    LearningRun constant = m1.run(settings);
    // The fault's mark does not depend on the particles, so few will do.
    LearningRun faulty = m1.withParticles(particles / 5).withPublishedFault().run(settings);
    TableFive.Repeats runs = runs(run, data, papersOwn);
    exhibits.add(TableFive.parameterExhibit(exact, runs, faulty, constant));
    exhibits.add(TableFive.evidenceExhibit(exact, runs));
    exhibits.add(TableFive.erratumExhibit(faulty, constant, exact.get(1)));

    LearningRun learning =
        learning(run, MODELS.get(2), data).withParticles(particles).run(settings);
    Fit smoothedFrom = settings.effort() == Effort.PAPER ? learning.fit() : exact.get(2);
    exhibits.addAll(
        new Claims(
                learning,
                constant,
                StickyStates.filtered(exact.get(2), settings),
                StickyStates.smoothed(smoothedFrom, settings),
                Span.recessions(run.data()))
            .exhibits());
    if (papersOwn) {
      exhibits.add(Shortfall.exhibit());
    }
    return exhibits;
  }

  private static TableFive.Repeats runs(Replication run, Table data, boolean papersOwn) {
    Effort effort = run.settings().effort();
    boolean shipped = papersOwn && effort == Effort.QUICK;
    int particles =
        shipped ? PAPER_PARTICLES : effort.choose(1000, PAPER_PARTICLES, PAPER_PARTICLES);
    List<Table> runs = new ArrayList<>();
    for (Sticky model : MODELS) {
      runs.add(
          shipped
              ? LearningStudy.shippedRuns(model, particles)
              : LearningStudy.runs(
                  model,
                  data,
                  conjugatePriors(run, model, data),
                  particles,
                  effort.choose(4, 10, 250),
                  run.settings()));
    }
    String source =
        String.format(
            Locale.ROOT,
            "From %d runs of %,d particles%s.",
            runs.get(0).rowCount(),
            particles,
            shipped ? " that ship with Mooring; standard effort makes its own" : "");
    return new TableFive.Repeats(runs, shipped ? Basis.STORED : Basis.PRINTED, source);
  }

  /** At paper effort a model's own estimate is particle learning, so the exact one is asked for. */
  private static Fit exact(Replication run, Sticky model, Table data) {
    if (run.settings().effort() != Effort.PAPER) {
      return run.fit(model, data);
    }
    Fit fit = model.estimate(data, run.priors(model), run.settings().withEffort(Effort.STANDARD));
    fit.warnings().forEach(warning -> run.warn(model.name() + ": " + warning));
    return fit;
  }

  private static ParticleLearning learning(Replication run, Sticky model, Table data) {
    return ParticleLearning.of(model, data).withPriors(conjugatePriors(run, model, data));
  }

  private static Priors conjugatePriors(Replication run, Sticky model, Table data) {
    try {
      ParticleLearning.of(model, data).withPriors(run.priors(model));
      return run.priors(model);
    } catch (InputException notConjugate) {
      run.warn(
          "Particle learning takes only conjugate priors, so its results keep the paper's. The exact results use yours.");
      return model.priors();
    }
  }
}

package mooring.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import mooring.data.Csv;
import mooring.data.DataFolder;
import mooring.forecast.Backtest;
import mooring.forecast.Forecaster;
import mooring.model.sticky.ParticleLearning;
import mooring.model.sticky.Sticky;
import mooring.papers.internal.Models;
import mooring.testing.Notes;
import mooring.work.internal.CheckpointFolder;
import mooring.work.internal.Fingerprint;
import mooring.work.internal.Parcel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Lists of tasks that are cut short and run again. */
class ResumeTest {
  private static final int COUNT = 5;
  private static final Settings PLAIN = Settings.quick().withThreads(1);

  // Static, so that they are no part of a job.
  private static final Set<Integer> RAN = new ConcurrentSkipListSet<>();
  private static volatile int fatalTask;
  private static volatile boolean tripped;

  @TempDir Path folder;
  private final Notes listener = Notes.listen();
  private final List<String> notes = listener.heard();

  private record Drawn(int index, double value) implements Serializable {}

  private static final class Tripwire implements Serializable {
    private static final long serialVersionUID = 1;

    private void readObject(ObjectInputStream unused) {
      tripped = true;
    }
  }

  @BeforeEach
  void revive() {
    fatalTask = -1;
  }

  @AfterEach
  void stopListening() {
    listener.close();
  }

  private static Job<List<Drawn>> job(Settings settings, double datum) {
    Table data = Table.create(DoubleColumn.create("y", new double[] {datum}));
    return index -> {
      if (index == fatalTask) {
        throw new IllegalStateException("killed");
      }
      RAN.add(index);
      double noise = settings.seed().child(index).normals().sample();
      return List.of(new Drawn(index, data.doubleColumn(0).get(0) + noise));
    };
  }

  private List<List<Drawn>> run(Settings settings, double datum) {
    RAN.clear();
    return Tasks.spread(settings.withCheckpoints(folder), "Draws", COUNT, job(settings, datum));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.sorted().toList();
    }
  }

  @Test
  void aRerunOnOtherThreadsDoesOnlyTheRest() {
    List<List<Drawn>> whole = Tasks.spread(PLAIN, "Draws", COUNT, job(PLAIN, 1));
    fatalTask = 3;
    assertThatThrownBy(() -> run(PLAIN, 1)).hasMessage("killed");
    fatalTask = -1;
    assertThat(run(PLAIN.withThreads(2), 1)).isEqualTo(whole);
    assertThat(RAN).containsExactly(3, 4);
    assertThat(notes).containsExactly("Draws: 3 of 5 tasks come from checkpoints.");
  }

  @Test
  void aBacktestAndRepeatedRunsComeBackWhole() {
    Table data = Models.named("sticky-m0").observables(DataFolder.sample(), "2010Q1", "2012Q4");
    Backtest plan = Backtest.on(data, "2012Q1", "2012Q4");
    Forecaster noisy = (sample, seed) -> known -> new double[] {seed.normals().sample()};
    ParticleLearning learning = ParticleLearning.of(Sticky.m0(), data).withParticles(100);
    Function<Settings, String> both =
        settings ->
            Csv.text(plan.run(List.of("next"), noisy, settings))
                + Csv.text(learning.repeat(2, settings).table());
    assertThat(both.apply(PLAIN.withCheckpoints(folder)))
        .isEqualTo(both.apply(PLAIN.withThreads(2).withCheckpoints(folder)));
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("4 of 4 tasks"),
            note -> assertThat(note).contains("2 of 2 tasks"));
  }

  @Test
  void aFinishedJobNeedsNoCluster() {
    assertThat(run(PLAIN, 1)).isEqualTo(run(PLAIN.withCluster("local[1]"), 1));
    assertThat(RAN).isEmpty();
  }

  @Test
  void anotherSeedEffortOrLastDigitSharesNothing() throws IOException {
    run(PLAIN, 1);
    run(PLAIN.withSeed(2), 1);
    run(PLAIN.withEffort(Effort.STANDARD), 1);
    run(PLAIN, Math.nextUp(1.0));
    assertThat(files()).hasSize(4 * COUNT);
    assertThat(notes).isEmpty();
  }

  @Test
  void aCutAlteredOrRenamedCheckpointIsDoneAgain() throws IOException {
    List<List<Drawn>> whole = run(PLAIN, 1);
    List<Path> files = files();
    byte[] first = Files.readAllBytes(files.get(0));
    Files.write(files.get(0), Arrays.copyOf(first, 20));
    Files.write(files.get(1), first);
    byte[] third = Files.readAllBytes(files.get(2));
    third[third.length - 3]++;
    Files.write(files.get(2), third);
    assertThat(run(PLAIN, 1)).isEqualTo(whole);
    assertThat(RAN).containsExactly(0, 1, 2);
    assertThat(notes.subList(0, 3)).allMatch(note -> note.contains("is damaged"));
  }

  @Test
  void aWellSealedCheckpointOfAnotherClassIsNeverOpened() {
    new CheckpointFolder(folder, Fingerprint.of(job(PLAIN, 1)))
        .write("task-0", Parcel.of(List.of(new Tripwire())).bytes());
    run(PLAIN, 1);
    assertThat(tripped).isFalse();
    assertThat(RAN).hasSize(COUNT);
    assertThat(notes).singleElement().asString().contains("task-0.checkpoint is damaged");
  }

  @Test
  void aTableIsKept() {
    Job<Table> job =
        index ->
            Table.create(
                DateColumn.create("day", LocalDate.of(2000, 2, 29), LocalDate.of(2000, 3, 1)),
                DoubleColumn.create("y", 0.1 + 0.2, Double.NaN));
    Settings settings = PLAIN.withCheckpoints(folder);
    Tasks.spread(settings, "Tables", 1, job);
    assertThat(Csv.text(Tasks.spread(settings, "Tables", 1, job).get(0)))
        .isEqualTo(Csv.text(job.run(0)));
    assertThat(notes).containsExactly("Tables: 1 of 1 tasks come from checkpoints.");
  }

  @Test
  void whatCannotBeKeptStillRunsAndSaysWhy() throws IOException {
    Settings settings = PLAIN.withCheckpoints(folder);
    IntUnaryOperator twice = i -> 2 * i;
    assertThat(Tasks.spread(settings, "A", 2, twice::applyAsInt)).containsExactly(0, 2);
    assertThat(Tasks.spread(settings, "B", 2, i -> new Tripwire())).hasSize(2);
    assertThat(files()).isEmpty();
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("A: no checkpoints", "is not serialisable"),
            note -> assertThat(note).contains("B: no checkpoints", "not plain data"));
  }

  @Test
  void clearingLeavesAUsersFiles() throws IOException {
    run(PLAIN, 1);
    Path own = Files.writeString(folder.resolve("mine.checkpoint"), "mine");
    CheckpointFolder.clear(folder);
    assertThat(files()).containsExactly(own);
  }
}

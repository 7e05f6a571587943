package mooring.cli;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import mooring.bayes.Model;
import mooring.bayes.internal.store.RunRecord;
import mooring.data.internal.RawFile;
import mooring.work.InputException;
import mooring.work.internal.AtomicFiles;
import mooring.work.internal.ClassPath;

/**
 * A user's model, compiled from one Java file. The file has a class that is a {@link Model} with a
 * constructor of no arguments, or a static method of no arguments or a static field that gives one.
 */
record ModelFile(Path path, String source, Model model) {
  /** A run's copy of the source. */
  static final String COPY = "model-copy.java";

  /** Marks the user's frames in a stack trace. */
  private static final String LOADER = "model-file";

  static ModelFile compile(Path file) {
    String source = RawFile.read(file).text();
    try {
      Path classes = Files.createTempDirectory("mooring-model-");
      classes.toFile().deleteOnExit();
      List<String> names = compile(file, source, classes);
      // The loader stays open for as long as the model is in use.
      ClassLoader loader =
          new URLClassLoader(
              LOADER, new URL[] {classes.toUri().toURL()}, ModelFile.class.getClassLoader());
      List<Model> models = new ArrayList<>();
      for (String name : names) {
        Class<?> type = loader.loadClass(name);
        if (!loader.equals(type.getClassLoader())) {
          throw new InputException(file + ": Mooring has a class " + name + "; rename yours");
        }
        models.addAll(modelsOf(type));
      }
      return new ModelFile(file, source, theOne(file, models));
    } catch (IOException failure) {
      throw AtomicFiles.cannot("compile", file, failure);
    } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
      Throwable cause = Objects.requireNonNullElse(thrown.getCause(), thrown);
      throw new InputException(explain(cause).orElse(file + ": " + cause));
    } catch (ReflectiveOperationException failure) {
      throw new InputException(file + ": " + failure, failure);
    }
  }

  /** A failure that passed through a user's model, with the line at which it did. */
  static Optional<String> explain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .flatMap(each -> Arrays.stream(each.getStackTrace()))
        .filter(frame -> LOADER.equals(frame.getClassLoaderName()))
        .findFirst()
        .map(
            frame ->
                "%s, line %s: %s"
                    .formatted(
                        frame.getFileName(),
                        frame.getLineNumber(),
                        failure instanceof InputException ? failure.getMessage() : failure));
  }

  /** What ties a run to this text of the model. */
  String hash() {
    return RunRecord.hash(source);
  }

  /** The names of the top-level classes. */
  private static List<String> compile(Path file, String source, Path classes) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException("--model-file needs a JDK; this Java has no compiler");
    }
    String classPath =
        ClassPath.of(List.of()).stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> options =
        List.of(
            "-proc:none", "-nowarn", "-implicit:none", "-cp", classPath, "-d", classes.toString());
    StringWriter errors = new StringWriter();
    boolean compiled =
        compiler.getTask(errors, null, null, options, null, List.of(new Text(file, source))).call();
    List<Path> made;
    try (Stream<Path> all = Files.walk(classes)) {
      made = all.sorted().toList();
    }
    made.forEach(each -> each.toFile().deleteOnExit());
    if (!compiled) {
      throw new InputException(file + " does not compile\n" + errors.toString().strip());
    }
    return made.stream()
        .map(each -> classes.relativize(each).toString().replace(File.separatorChar, '.'))
        .filter(name -> name.endsWith(".class") && !name.contains("$"))
        .map(name -> name.replaceFirst("\\.class$", ""))
        .toList();
  }

  /** The class's own instance if it is a model, or else those of its static members. */
  private static List<Model> modelsOf(Class<?> type) throws ReflectiveOperationException {
    if (Model.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (constructor.getParameterCount() == 0) {
          return List.of((Model) opened(constructor).newInstance());
        }
      }
    }
    List<Model> models = new ArrayList<>();
    for (Method method : type.getDeclaredMethods()) {
      if (offers(method.getModifiers(), method.getReturnType())
          && method.getParameterCount() == 0) {
        models.add((Model) opened(method).invoke(null));
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (offers(field.getModifiers(), field.getType())) {
        models.add((Model) opened(field).get(null));
      }
    }
    return models;
  }

  private static boolean offers(int modifiers, Class<?> type) {
    return Modifier.isStatic(modifiers)
        && !Modifier.isPrivate(modifiers)
        && Model.class.isAssignableFrom(type);
  }

  private static <T extends AccessibleObject> T opened(T member) {
    member.setAccessible(true);
    return member;
  }

  private static Model theOne(Path file, List<Model> found) {
    List<Model> models = found.stream().filter(Objects::nonNull).distinct().toList();
    if (models.isEmpty()) {
      throw new InputException(
          file
              + " gives no model: it needs a class that implements StateModel or Model and has a"
              + " constructor of no arguments, or a static method or field that gives one");
    } else if (models.size() > 1) {
      throw new InputException(
          "%s gives several models, %s; make all but one private"
              .formatted(file, models.stream().map(Model::name).sorted().toList()));
    }
    return models.get(0);
  }

  /** The source as it was read and hashed. Its class may have any name. */
  private static final class Text extends SimpleJavaFileObject {
    private final Path file;
    private final String source;

    Text(Path file, String source) {
      super(file.toUri(), JavaFileObject.Kind.SOURCE);
      this.file = file;
      this.source = source;
    }

    @Override
    public String getName() {
      return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source;
    }

    @Override
    public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}

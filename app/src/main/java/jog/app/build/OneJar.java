package jog.app.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Joins jog's modules into the jar that ships, with an ordinary class for each lambda. The JVM
 * links a lambda on first use, even from a class-data archive, and that was a fifth of each start.
 */
public final class OneJar {
  private static final Type OBJECT = Type.getType(Object.class);

  private OneJar() {}

  /** Takes the jar to write, the jar whose manifest it gets, and the other jars. */
  public static void main(String[] arguments) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String path : List.of(arguments).subList(1, arguments.length)) {
      try (JarFile jar = new JarFile(path)) {
        for (JarEntry entry :
            jar.stream()
                .filter(
                    each ->
                        !each.isDirectory()
                            && each.getName().startsWith("jog/")
                            && !each.getName().startsWith("jog/app/build/"))
                .toList()) {
          files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
    for (ClassNode node : withoutLambdas(files)) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      files.put(node.name + ".class", writer.toByteArray());
    }
    try (JarFile first = new JarFile(arguments[1])) {
      first
          .getManifest()
          .getMainAttributes()
          .computeIfPresent(
              java.util.jar.Attributes.Name.CLASS_PATH,
              (name, jars) -> jars.toString().replaceAll("jog-\\S+ ?", ""));
      try (JarOutputStream out =
          new JarOutputStream(Files.newOutputStream(Path.of(arguments[0])), first.getManifest())) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          out.putNextEntry(new JarEntry(file.getKey()));
          out.write(file.getValue());
        }
      }
    }
  }

  private static List<ClassNode> withoutLambdas(Map<String, byte[]> files) {
    Map<String, ClassNode> classes = new TreeMap<>();
    files.forEach(
        (name, bytes) -> {
          if (name.endsWith(".class")) {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, 0);
            classes.put(node.name, node);
          }
        });
    List<ClassNode> all = new ArrayList<>(classes.values());
    for (ClassNode owner : classes.values()) {
      // In its owner's nest, the new class may call the private method that holds the body.
      ClassNode nest =
          owner.nestHostClass == null ? owner : classes.getOrDefault(owner.nestHostClass, owner);
      int count = 0;
      for (MethodNode method : owner.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode site
              && site.bsm.getName().equals("metafactory")) {
            ClassNode lambda = lambda(owner.name + "$$Fn" + count++, site);
            lambda.visitNestHost(nest.name);
            nest.visitNestMember(lambda.name);
            method.instructions.set(
                site, new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, "capture", site.desc));
            all.add(lambda);
          }
        }
      }
    }
    return all;
  }

  private static ClassNode lambda(String name, InvokeDynamicInsnNode site) {
    Type self = Type.getObjectType(name);
    Type[] captured = Type.getArgumentTypes(site.desc);
    ClassNode node = new ClassNode();
    node.visit(
        Opcodes.V17,
        ACC_FINAL | ACC_SYNTHETIC | Opcodes.ACC_SUPER,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});

    Method plain = Method.getMethod("void <init>()");
    GeneratorAdapter constructor = new GeneratorAdapter(ACC_PRIVATE, plain, null, null, node);
    constructor.loadThis();
    constructor.invokeConstructor(OBJECT, plain);
    constructor.returnValue();

    GeneratorAdapter capture =
        new GeneratorAdapter(ACC_STATIC, new Method("capture", site.desc), null, null, node);
    capture.newInstance(self);
    capture.dup();
    capture.invokeConstructor(self, plain);
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_PRIVATE, "captured" + i, captured[i].getDescriptor(), null, null);
      capture.dup();
      capture.loadArg(i);
      capture.putField(self, "captured" + i, captured[i]);
    }
    capture.returnValue();

    forward(
        new GeneratorAdapter(
            ACC_PUBLIC,
            new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor()),
            null,
            null,
            node),
        self,
        captured,
        (Handle) site.bsmArgs[1],
        (Type) site.bsmArgs[2]);
    return node;
  }

  /**
   * Writes the interface's method, which passes what was captured and its own arguments to the
   * target.
   */
  private static void forward(
      GeneratorAdapter method, Type self, Type[] captured, Handle target, Type declared) {
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    if (constructs) {
      method.newInstance(owner);
      method.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      method.loadThis();
      method.getField(self, "captured" + i, captured[i]);
    }
    for (int i = 0; i < method.getArgumentTypes().length; i++) {
      method.loadArg(i);
      convert(method, method.getArgumentTypes()[i], declared.getArgumentTypes()[i]);
      convert(method, declared.getArgumentTypes()[i], wanted.get(captured.length + i));
    }
    int call =
        constructs
            ? Opcodes.INVOKESPECIAL
            : target.getTag() == Opcodes.H_INVOKESTATIC
                ? Opcodes.INVOKESTATIC
                : target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    method.visitMethodInsn(
        call, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (method.getReturnType().getSort() != Type.VOID) {
      convert(
          method,
          constructs ? owner : Type.getReturnType(target.getDesc()),
          declared.getReturnType());
    }
    method.returnValue();
  }

  private static void convert(GeneratorAdapter method, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      method.cast(from, to);
    } else if (fromPrimitive) {
      method.valueOf(from);
    } else if (toPrimitive) {
      method.unbox(to);
    } else if (!from.equals(to)) {
      method.checkCast(to);
    }
  }
}

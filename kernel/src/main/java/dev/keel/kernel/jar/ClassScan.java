package dev.keel.kernel.jar;

import dev.keel.api.Formerly;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** What one class file refers to. All names are binary names, with dots. */
final class ClassScan extends ClassVisitor {
  private static final String CONTEXT = Type.getInternalName(PluginContext.class);
  private static final String FORMERLY = Type.getDescriptor(Formerly.class);
  private static final int CLASS_TAG = 7;
  private static final int NAME_AND_TYPE_TAG = 12;
  private static final int METHOD_TYPE_TAG = 16;

  /** The types without which some of its code cannot run. */
  final Set<String> references = new HashSet<>();

  /** The types that only reflection would miss: annotations and type arguments. */
  final Set<String> mentions = new HashSet<>();

  /** The interfaces that it or its lambdas implement. */
  final Set<String> implemented = new HashSet<>();

  /** The services that it requires or uses, where a class literal names them. */
  final Set<String> services = new HashSet<>();

  /** What its {@link Formerly} annotation says. */
  final List<String> formerNames = new ArrayList<>();

  /** Whether it is a concrete class that says it implements {@link Plugin}. */
  boolean isPlugin;

  /**
   * @param withCode whether to read the methods' code too, which only {@link #implemented} and
   *     {@link #services} need
   */
  ClassScan(byte[] classFile, boolean withCode) {
    super(Opcodes.ASM9);

    // ASM refuses versions that it has not heard of, although the parts read here never change.
    byte[] bytes = classFile.clone();
    bytes[6] = 0;
    bytes[7] = Opcodes.V17;
    ClassReader reader = new ClassReader(bytes);
    readConstants(reader);
    int code = withCode ? ClassReader.SKIP_FRAMES : ClassReader.SKIP_CODE;
    reader.accept(this, ClassReader.SKIP_DEBUG | code);
  }

  /** The Java release that a class file needs, or -1 if these bytes are not one. */
  static int release(byte[] classFile) {
    ByteBuffer header = ByteBuffer.wrap(classFile);
    return classFile.length > 10 && header.getInt() == 0xcafebabe ? header.getChar(6) - 44 : -1;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    addTypes(signature, mentions);
    isPlugin =
        (access & Opcodes.ACC_ABSTRACT) == 0
            && List.of(interfaces).contains(Type.getInternalName(Plugin.class));
    for (String type : interfaces) {
      implemented.add(type.replace('/', '.'));
    }
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return annotation(descriptor, descriptor.equals(FORMERLY));
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String type, @Nullable String signature, @Nullable Object value) {
    addTypes(type, references);
    addTypes(signature, mentions);
    return new FieldVisitor(api) {
      @Override
      public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return annotation(descriptor, false);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String type,
      @Nullable String signature,
      String @Nullable [] thrown) {
    addTypes(type, references);
    addTypes(signature, mentions);
    return new MethodVisitor(api) {
      private @Nullable String literal;

      @Override
      public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return annotation(descriptor, false);
      }

      @Override
      public AnnotationVisitor visitParameterAnnotation(int at, String descriptor, boolean shown) {
        return annotation(descriptor, false);
      }

      @Override
      public void visitLdcInsn(Object value) {
        literal = value instanceof Type constant ? nameOf(constant) : null;
      }

      @Override
      public void visitMethodInsn(int op, String owner, String method, String desc, boolean itf) {
        boolean asks = method.equals("require") || method.equals("optional");
        if (literal != null && asks && owner.equals(CONTEXT)) {
          services.add(literal);
        }
        literal = null;
      }

      @Override
      public void visitInvokeDynamicInsn(String method, String desc, Handle by, Object... with) {
        implemented.add(Type.getReturnType(desc).getClassName());
      }
    };
  }

  private static @Nullable String nameOf(Type constant) {
    return constant.getSort() == Type.OBJECT ? constant.getClassName() : null;
  }

  private AnnotationVisitor annotation(String descriptor, boolean givesFormerNames) {
    addTypes(descriptor, mentions);
    return new AnnotationVisitor(api) {
      @Override
      public void visit(@Nullable String name, Object value) {
        if (value instanceof Type type) {
          addTypes(type.getDescriptor(), mentions);
        } else if (givesFormerNames && value instanceof String former) {
          formerNames.add(former);
        }
      }

      @Override
      public void visitEnum(@Nullable String name, String type, String value) {
        addTypes(type, mentions);
      }

      @Override
      public AnnotationVisitor visitArray(@Nullable String name) {
        return this;
      }
    };
  }

  private void readConstants(ClassReader reader) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag == CLASS_TAG) {
        addTypes(Type.getObjectType(reader.readUTF8(at, buffer)).getDescriptor(), references);
      } else if (tag == NAME_AND_TYPE_TAG) {
        addTypes(reader.readUTF8(at + 2, buffer), references);
      } else if (tag == METHOD_TYPE_TAG) {
        addTypes(reader.readUTF8(at, buffer), references);
      }
    }
  }

  /** Every descriptor is a valid signature too. */
  private void addTypes(@Nullable String signature, Set<String> into) {
    if (signature != null && signature.indexOf(';') >= 0) {
      SignatureVisitor collector =
          new SignatureVisitor(api) {
            @Override
            public void visitClassType(String name) {
              into.add(name.replace('/', '.'));
            }
          };
      new SignatureReader(signature).accept(collector);
    }
  }
}

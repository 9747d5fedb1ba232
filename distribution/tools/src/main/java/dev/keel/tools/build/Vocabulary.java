package dev.keel.tools.build;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IntersectionTypeTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a source file says that its class files do not, such as which constants it inlined. */
final class Vocabulary {
  /** The package that it declares. */
  final String packageName;

  /** Every simple name that it uses, of whatever kind, and those that its statements imply. */
  final Set<String> names = new HashSet<>();

  /** For each field that may be a constant, the names in its initialiser. */
  final Map<String, Set<String>> formulas = new HashMap<>();

  /** For each class, by simple name, what its constructors call their parameters. */
  final Map<String, String> parameters = new HashMap<>();

  /** Whether it has a type such as {@code A & B}, in which all methods of both have to agree. */
  boolean intersects;

  /** Has to be given the tree as it was parsed: later phases rewrite it. */
  Vocabulary(CompilationUnitTree unit) {
    packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    new Declarations().scan(unit, names);
  }

  private static class Names extends TreeScanner<@Nullable Void, Set<String>> {
    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, Set<String> found) {
      found.add(tree.getName().toString());
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, Set<String> found) {
      found.add(tree.getIdentifier().toString());
      return super.visitMemberSelect(tree, found);
    }
  }

  private final class Declarations extends Names {
    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, Set<String> found) {
      found.add(tree.getName().toString());
      return super.visitMemberReference(tree, found);
    }

    @Override
    public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree tree, Set<String> found) {
      found.add("iterator");
      return super.visitEnhancedForLoop(tree, found);
    }

    @Override
    public @Nullable Void visitTry(TryTree tree, Set<String> found) {
      if (!tree.getResources().isEmpty()) {
        found.add("close");
      }
      return super.visitTry(tree, found);
    }

    @Override
    public @Nullable Void visitTypeParameter(TypeParameterTree tree, Set<String> found) {
      intersects |= tree.getBounds().size() > 1;
      return super.visitTypeParameter(tree, found);
    }

    @Override
    public @Nullable Void visitIntersectionType(IntersectionTypeTree tree, Set<String> found) {
      intersects = true;
      return super.visitIntersectionType(tree, found);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, Set<String> found) {
      String name = tree.getSimpleName().toString();
      found.add(name);
      for (Tree member : tree.getMembers()) {
        if (member instanceof VariableTree field) {
          Formula formula = new Formula();
          Set<String> operands = new HashSet<>();
          formula.scan(field.getInitializer(), operands);
          if (formula.mayBeConstant && !operands.isEmpty()) {
            formulas
                .computeIfAbsent(field.getName().toString(), key -> new HashSet<>())
                .addAll(operands);
          }
        } else if (member instanceof MethodTree method && method.getReturnType() == null) {
          method
              .getParameters()
              .forEach(each -> parameters.merge(name, each.getName() + " ", String::concat));
        }
      }
      return super.visitClass(tree, found);
    }
  }

  private static final class Formula extends Names {
    private boolean mayBeConstant = true;

    @Override
    public @Nullable Void scan(@Nullable Tree tree, Set<String> found) {
      mayBeConstant &=
          !(tree instanceof MethodInvocationTree
              || tree instanceof NewClassTree
              || tree instanceof NewArrayTree
              || tree instanceof LambdaExpressionTree);
      return mayBeConstant ? super.scan(tree, found) : null;
    }
  }
}

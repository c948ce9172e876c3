import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;

/** The peer of order/cycle: ArchUnit's check for package cycles in a folder of classes. */
public class PackageCycles {
  public static void main(String[] arguments) {
    var classes = new ClassFileImporter().importPath(arguments[0]);
    var result = SlicesRuleDefinition.slices().matching("(**)").should().beFreeOfCycles().evaluate(classes);
    System.out.println(result.getFailureReport().getDetails().size() + " cycles");
  }
}

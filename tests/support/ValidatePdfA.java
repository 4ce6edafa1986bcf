import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;
import org.verapdf.pdfa.results.ValidationResult;

/** Prints each PDF/A-3u rule that a file fails, and exits 1 if there is any. */
public class ValidatePdfA {
    public static void main(String[] arguments) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        PDFAFlavour flavour = PDFAFlavour.PDFA_3_U;
        ValidationResult result;
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new File(arguments[0]), flavour)) {
            result = Foundries.defaultInstance().createValidator(flavour, false).validate(parser);
        }
        result.getTestAssertions().stream()
            .filter(test -> test.getStatus() == TestAssertion.Status.FAILED)
            .map(test -> test.getRuleId().getClause() + "-" + test.getRuleId().getTestNumber()
                + ": " + test.getMessage())
            .distinct()
            .forEach(System.out::println);
        System.exit(result.isCompliant() ? 0 : 1);
    }
}

// From docs/batch.md.
// Prints: org.cuteforce.type.Derivation

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.cas.CAS;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.CasLoadMode;

public class LoadBinaryCas {
  public static void main(String[] args) throws Exception {
    Path file = Path.of("stored/1/hpsg.bcas");
    CAS cas = CasCreationUtils.createCas();
    try (InputStream in = Files.newInputStream(file)) {
      CasIOUtils.load(in, null, cas, CasLoadMode.REINIT);
    }
    System.out.println(cas.getAnnotationIndex().select().get(0).getType().getName());
    System.out.println(cas.getTypeSystem().getType("org.cuteforce.type.Derivation"));
  }
}

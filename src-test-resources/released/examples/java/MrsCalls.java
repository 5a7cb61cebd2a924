// From docs/semantics.md.
// Prints: nodes: 1 1
// Prints: span: 3 9
// Prints: same: false true

import org.cuteforce.mrs.Dmrs;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.SimpleMrs;

public class MrsCalls {
  public static void main(String[] args) throws Exception {
    Mrs mrs =
        SimpleMrs.read(
            "[ TOP: h0 INDEX: e2 RELS: < [ _rain_v_1<2:8> LBL: h1 ARG0: e2 ] > HCONS: < h0 qeq h1 > ]");
    System.out.println("nodes: " + Eds.of(mrs).nodes().size() + " " + Dmrs.of(mrs).nodes().size());
    Mrs moved = mrs.withCharOffsets("\uD83D\uDE00 rained");
    System.out.println(
        "span: " + moved.predications().get(0).begin() + " " + moved.predications().get(0).end());
    System.out.println(
        "same: "
            + mrs.isIsomorphicTo(moved)
            + " "
            + mrs.withoutSpans().isIsomorphicTo(moved.withoutSpans()));
  }
}

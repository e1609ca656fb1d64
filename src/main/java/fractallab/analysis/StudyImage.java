package fractallab.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** All that a study found in one image. A study that ran in parts is concluded from these. */
public final class StudyImage implements Serializable {
  private static final long serialVersionUID = 1L;

  public final String name;
  public final Membership membership;
  public final List<Measured<Population>> samples = new ArrayList<>();

  private String failure = "";

  /** Starts with no samples. */
  public StudyImage(BatchImage image) {
    name = image.name;
    membership = image.membership;
  }

  /** Notes why the image could not be measured to its end. */
  public void fail(String reason) {
    failure = reason;
  }

  /** Returns that reason, or the empty string. */
  public String failure() {
    return failure;
  }
}

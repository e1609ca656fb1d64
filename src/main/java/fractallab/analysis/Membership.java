package fractallab.analysis;

import java.io.Serializable;

/** Where an image stands in the design of a study. */
public final class Membership implements Serializable {
  private static final long serialVersionUID = 1L;

  /** That of an image which is in no study. */
  static final Membership NONE = new Membership("", "", "", "");

  public final String group;

  /** The animal or patient that it is of, or the empty string if it is a subject by itself. */
  public final String subject;

  /** Its path within the study's folder, with forward slashes. */
  public final String path;

  /** Its name, or its path if another image has that name. */
  public final String title;

  Membership(String group, String subject, String path, String title) {
    this.group = group;
    this.subject = subject;
    this.path = path;
    this.title = title;
  }
}

package org.gridwright.series.choices;

import java.io.IOException;

/** A file that cannot be imported as asked. The message is ready to show. */
public final class ImportException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient Remark remark;

  /** Names a cause that no setting cures. */
  public ImportException(String cause) {
    this(Remark.of(cause));
  }

  /** Names a cause and the setting that settles it. */
  public ImportException(String cause, Setting setting, String example) {
    this(new Remark(cause, setting, example));
  }

  private ImportException(Remark remark) {
    super(remark.withOption());
    this.remark = remark;
  }

  /** Returns the cause and its cure apart. */
  public Remark remark() {
    return remark;
  }

  /** Returns the same fault, said of a file or a sheet. */
  public ImportException in(Object place) {
    return new ImportException(place + ": " + remark.text(), remark.setting(), remark.example());
  }
}

package org.gridwright.series.choices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A file that cannot be imported as asked. The message is ready to show. */
public final class ImportException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient List<Remark> remarks;

  /** Names a cause that no setting cures. */
  public ImportException(String cause) {
    this(List.of(Remark.of(cause)));
  }

  /** Names a cause and the setting that settles it. */
  public ImportException(String cause, Setting setting, String example) {
    this(List.of(new Remark(cause, setting, example)));
  }

  /** Names one cause or several. */
  public ImportException(List<Remark> remarks) {
    super(remarks.stream().map(Remark::withOption).collect(Collectors.joining("\n")));
    this.remarks = List.copyOf(remarks);
  }

  /** Returns each cause and its cure apart. */
  public List<Remark> remarks() {
    return remarks;
  }

  /** Returns the same fault, said of a file or a sheet. */
  public ImportException in(Object place) {
    List<Remark> placed = new ArrayList<>(remarks);
    Remark first = remarks.get(0);
    placed.set(0, new Remark(place + ": " + first.text(), first.setting(), first.example()));
    return new ImportException(placed);
  }
}

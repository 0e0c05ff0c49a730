package org.gridwright.series.internal.time;

import java.time.ZoneId;
import java.util.List;

/**
 * What a file says of its time zone.
 *
 * @param zones those that it may mean
 * @param firm whether it leaves no room for the user to say otherwise
 * @param source where it says so
 */
public record ZoneHint(List<ZoneId> zones, boolean firm, String source) {
  /** The file does not say. */
  public static final ZoneHint NONE = new ZoneHint(List.of(), false, "");
}

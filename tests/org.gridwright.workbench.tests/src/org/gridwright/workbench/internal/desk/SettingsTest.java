package org.gridwright.workbench.internal.desk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @Test
  void theStateFolderFollowsTheEnvironment(@TempDir Path root) {
    Path account = root.resolve("account");
    String home = root.resolve("home").toString();
    assertEquals(
        account.resolve(".local/state/gridwright"),
        Settings.stateFolder(Map.of("HOME", ""), account));
    assertEquals(
        root.resolve("home/.local/state/gridwright"),
        Settings.stateFolder(Map.of("HOME", home, "XDG_STATE_HOME", "relative"), account));
    assertEquals(
        root.resolve("gridwright"),
        Settings.stateFolder(Map.of("HOME", home, "XDG_STATE_HOME", root.toString()), account));
  }
}

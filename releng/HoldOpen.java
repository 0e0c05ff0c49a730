import com.sun.nio.file.ExtendedOpenOption;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Until its input ends, holds a file open as Excel does: others may read it, and no more. */
class HoldOpen {
  public static void main(String[] arguments) throws Exception {
    try (FileChannel held =
        FileChannel.open(
            Path.of(arguments[0]),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            ExtendedOpenOption.NOSHARE_WRITE,
            ExtendedOpenOption.NOSHARE_DELETE)) {
      System.out.println("holding");
      System.in.read();
    }
  }
}

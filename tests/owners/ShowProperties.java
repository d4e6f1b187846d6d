import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.PropertyResourceBundle;
import java.util.stream.Collectors;

/** Prints a line of JSON for each file: its properties, or null if Java refuses it. */
class ShowProperties {
    static String quote(String text) {
        return text.chars().mapToObj(unit -> String.format("\\u%04x", unit))
            .collect(Collectors.joining("", "\"", "\""));
    }

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            try (InputStream bytes = new FileInputStream(file)) {
                PropertyResourceBundle bundle = new PropertyResourceBundle(bytes);
                System.out.println(bundle.keySet().stream()
                    .map(key -> quote(key) + ":" + quote(bundle.getString(key)))
                    .collect(Collectors.joining(",", "{", "}")));
            } catch (IllegalArgumentException refusal) {
                System.out.println("null");
            }
        }
    }
}

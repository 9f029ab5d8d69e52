package io.tightbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the table of supported API in docs/library.md. */
class SupportedApiTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern OURS = Pattern.compile("io\\.tightbound\\.[\\w.$]+");

    @Test
    void everyListedMemberExistsAndNeedsNoTypeOfOursThatIsNotListed() throws IOException, ClassNotFoundException {
        Map<Class<?>, List<String>> listed = listed();
        List<String> types = listed.keySet().stream().map(Class::getName).toList();
        assertThat(types).contains("io.tightbound.core.Engine");

        listed.forEach((type, members) -> {
            for (Method method : methods(type, members)) {
                assertThat(OURS.matcher(signature(method)).results().map(found -> found.group()))
                        .as("%s", method)
                        .isSubsetOf(types);
            }
        });
    }

    private static Map<Class<?>, List<String>> listed() throws IOException, ClassNotFoundException {
        String page = Files.readString(Examples.ROOT.resolve("docs/library.md"));
        Map<Class<?>, List<String>> listed = new LinkedHashMap<>();
        for (String line :
                page.substring(page.indexOf("## What is supported")).lines().toList()) {
            if (line.startsWith("| `")) {
                String[] cells = line.split("\\|", -1);
                for (String type : code(cells[2])) {
                    String name = "io.tightbound." + code(cells[1]).get(0) + "." + type.replace('.', '$');
                    listed.put(
                            Class.forName(name), cells[3].contains("components") ? components(name) : code(cells[3]));
                }
            }
        }
        return listed;
    }

    private static List<String> components(String name) throws ClassNotFoundException {
        return Arrays.stream(Class.forName(name).getRecordComponents())
                .map(RecordComponent::getName)
                .map(component -> component + "()")
                .toList();
    }

    private static List<Method> methods(Class<?> type, List<String> members) {
        List<Method> found = new ArrayList<>();
        for (String member : members) {
            List<Method> matching = Arrays.stream(type.getMethods())
                    .filter(method -> member.equals(method.getName() + parameters(method.getParameterTypes())))
                    .toList();
            boolean constructor = Arrays.stream(type.getConstructors())
                    .anyMatch(made -> member.equals("new" + parameters(made.getParameterTypes())));
            assertThat(constructor || !matching.isEmpty())
                    .as("%s has %s", type, member)
                    .isTrue();
            found.addAll(matching);
        }
        return found;
    }

    private static String parameters(Class<?>[] types) {
        return Arrays.stream(types).map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String signature(Method method) {
        return method.getGenericReturnType() + Arrays.toString(method.getGenericParameterTypes());
    }

    private static List<String> code(String cell) {
        return CODE.matcher(cell).results().map(found -> found.group(1)).toList();
    }
}

package org.ballast.distribution.api;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a program can see of a type, generics included. */
final class Signatures {
    private static final int SHOWN_MODIFIERS = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

    private Signatures() {}

    static List<Fact> of(Class<?> type) throws IOException {
        if (!isVisible(type)) {
            return List.of();
        }
        List<String> statements = new ArrayList<>();
        String kind = type.isInterface() ? "interface" : type.isRecord() ? "record" : type.isEnum() ? "enum" : "class";
        statements.add("is "
                + (modifiers(type.getModifiers()) + " " + kind + " " + variables(type.getTypeParameters())).strip());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> statements.add("is a " + parent.getTypeName()));
        members(type).forEach(member -> statements.add(signature(member)));
        obligations(type).forEach(obligation -> statements.add(Fact.OBLIGES + obligation));
        return statements.stream()
                .sorted()
                .map(statement -> new Fact(type.getName(), statement))
                .toList();
    }

    private static List<String> obligations(Class<?> type) throws IOException {
        List<String> obligations = new ArrayList<>();
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || isProviderType(type)) {
            obligations.add("leave it to Ballast to implement");
        } else {
            Stream.concat(Stream.of(type.getMethods()), members(type))
                    .distinct()
                    .forEach(member -> {
                        boolean isOwn = member.getDeclaringClass() != Object.class;
                        if (Modifier.isAbstract(member.getModifiers())) {
                            obligations.add("implement " + signature(member));
                        } else if (isOwn && member instanceof Method && Modifier.isFinal(member.getModifiers())) {
                            obligations.add("do not override " + signature(member));
                        }
                    });
        }
        if (!type.isInterface() && Modifier.isAbstract(type.getModifiers())) {
            obligations.add("do not instantiate it");
        }
        // A switch over these need have no default.
        if (type.isEnum()) {
            Stream.of(type.getFields())
                    .filter(Field::isEnumConstant)
                    .forEach(constant -> obligations.add("handle " + constant.getName()));
        } else if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(subtype -> obligations.add("handle " + subtype.getName()));
        }
        return obligations;
    }

    /** Reflection does not see this annotation, but its name stands in the class file. */
    private static boolean isProviderType(Class<?> type) throws IOException {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new String(file.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .contains("Lorg/osgi/annotation/versioning/ProviderType;");
        }
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()))
                .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()));
    }

    private static String signature(Member member) {
        String modifiers = modifiers(member.getModifiers());
        if (member instanceof Field field) {
            return modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable executable = (Executable) member;
        String name = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters =
                "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? " as varargs)" : ")");
        Type[] thrown = executable.getGenericExceptionTypes();
        String head = (modifiers + " " + variables(executable.getTypeParameters())).strip();
        return head + " " + name + parameters + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & SHOWN_MODIFIERS);
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}

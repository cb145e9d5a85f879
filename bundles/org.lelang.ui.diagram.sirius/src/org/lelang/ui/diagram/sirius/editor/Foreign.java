package org.lelang.ui.diagram.sirius.editor;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;

/**
 * An object or a class of Sirius, GMF or EMF Transaction. None of them is a Maven artifact, so this bundle is compiled
 * without them, and this is its only use of reflection.
 */
public final class Foreign {
    /** It requires every bundle whose classes are named here. */
    private static final String BUNDLE = "org.eclipse.sirius.diagram.ui";

    private final @Nullable Object value;

    private Foreign(@Nullable Object value) {
        this.value = value;
    }

    public static boolean isInstalled() {
        return Platform.getBundle(BUNDLE) != null;
    }

    /** A class, whose static methods can be called. */
    public static Foreign type(String name) {
        try {
            return new Foreign(Platform.getBundle(BUNDLE).loadClass(name));
        } catch (ClassNotFoundException missing) {
            throw unsupported(name, missing);
        }
    }

    static Foreign of(@Nullable Object value) {
        return new Foreign(value);
    }

    /** Calls a public method. Arguments may be {@code Foreign} themselves. */
    public Foreign call(String name, @Nullable Object... arguments) {
        Object receiver = Objects.requireNonNull(value, name);
        Class<?> type = receiver instanceof Class<?> itself ? itself : receiver.getClass();
        Object[] plain = unwrap(arguments);
        Method method = fitting(
                Stream.of(type.getMethods()).filter(each -> each.getName().equals(name)), plain, name);
        method.trySetAccessible();
        return invoke(name, () -> method.invoke(receiver, plain));
    }

    Foreign create(@Nullable Object... arguments) {
        Object[] plain = unwrap(arguments);
        Constructor<?> constructor = fitting(Stream.of(asType().getConstructors()), plain, "its constructor");
        return invoke("its constructor", () -> constructor.newInstance(plain));
    }

    Foreign constant(String name) {
        return invoke(name, () -> asType().getField(name).get(null));
    }

    /** An object of this interface. A method that is not given does nothing, and answers false or null. */
    Foreign implement(Map<String, Function<Object[], @Nullable Object>> methods) {
        return new Foreign(Proxy.newProxyInstance(
                asType().getClassLoader(), new Class<?>[] {asType()}, (proxy, method, arguments) -> {
                    Function<Object[], @Nullable Object> body = methods.get(method.getName());
                    if (body != null) {
                        Object result = body.apply(arguments == null ? new Object[0] : arguments);
                        return result instanceof Foreign foreign ? foreign.value : result;
                    }
                    return switch (method.getName()) {
                        case "equals" -> proxy == arguments[0];
                        case "hashCode" -> System.identityHashCode(proxy);
                        case "toString" -> "LE's " + asType().getSimpleName();
                        default -> method.getReturnType() == boolean.class ? Boolean.FALSE : null;
                    };
                }));
    }

    /** A method for {@link #implement} that has no result. */
    static Function<Object[], @Nullable Object> procedure(Consumer<Object[]> body) {
        return arguments -> {
            body.accept(arguments);
            return null;
        };
    }

    /** Whether it comes from {@link #implement}. */
    boolean isOurs() {
        return value instanceof Proxy;
    }

    boolean isNull() {
        return value == null;
    }

    <T> T as(Class<T> type) {
        return type.cast(Objects.requireNonNull(value));
    }

    /** The members of a collection. */
    <T> List<T> all(Class<T> type) {
        Collection<?> members = as(Collection.class);
        return members.stream().map(type::cast).toList();
    }

    /** Adds to a collection. */
    void add(Foreign member) {
        call("add", member);
    }

    private Class<?> asType() {
        return as(Class.class);
    }

    private interface Invocation {
        @Nullable
        Object run() throws ReflectiveOperationException;
    }

    private Foreign invoke(String name, Invocation invocation) {
        try {
            return new Foreign(invocation.run());
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new IllegalStateException(thrown.getCause());
        } catch (ReflectiveOperationException missing) {
            throw unsupported(name + " of " + value, missing);
        }
    }

    private <T extends Executable> T fitting(Stream<T> candidates, Object[] arguments, String name) {
        return candidates
                .filter(candidate -> candidate.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                                .allMatch(i -> arguments[i] == null
                                        || MethodType.methodType(candidate.getParameterTypes()[i])
                                                .wrap()
                                                .returnType()
                                                .isInstance(arguments[i])))
                .findFirst()
                .orElseThrow(() -> unsupported(name + " of " + value, null));
    }

    private static Object[] unwrap(@Nullable Object[] arguments) {
        return Stream.of(arguments)
                .map(argument -> argument instanceof Foreign foreign ? foreign.value : argument)
                .toArray();
    }

    private static IllegalStateException unsupported(String what, @Nullable Exception cause) {
        return new IllegalStateException("This version of Sirius lacks " + what + ". LE runs with Sirius 7.5.", cause);
    }
}

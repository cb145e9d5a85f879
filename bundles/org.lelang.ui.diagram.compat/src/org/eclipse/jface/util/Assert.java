package org.eclipse.jface.util;

/** The checks that GEF 3.2 calls under this name. They have moved to the runtime's class. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(Object value) {
        isNotNull(value, "");
    }

    public static void isNotNull(Object value, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(value, message);
    }

    public static boolean isTrue(boolean holds) {
        return isTrue(holds, "");
    }

    public static boolean isTrue(boolean holds, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(holds, message);
    }
}

package org.lelang.ui.probe;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Widget;

/** Asks GTK where a widget is, for those of which SWT does not say. By reflection, it compiles for every system. */
final class GtkBounds {
    private GtkBounds() {}

    /** On the screen; empty if it is not shown. */
    static Rectangle of(Widget widget) {
        try {
            long handle = Widget.class.getField("handle").getLong(widget);
            Class<?> gtk = internal("gtk.GTK");
            if (!(Boolean) gtk.getMethod("gtk_widget_get_mapped", long.class).invoke(null, handle)) {
                return new Rectangle(0, 0, 0, 0);
            }
            Object window = internal("gtk3.GTK3")
                    .getMethod("gtk_widget_get_window", long.class)
                    .invoke(null, handle);
            int[] x = {0};
            int[] y = {0};
            internal("gtk.GDK")
                    .getMethod("gdk_window_get_origin", long.class, int[].class, int[].class)
                    .invoke(null, window, x, y);
            Class<?> type = internal("gtk.GtkAllocation");
            Object area = type.getConstructor().newInstance();
            gtk.getMethod("gtk_widget_get_allocation", long.class, type).invoke(null, handle, area);
            return new Rectangle(
                    x[0] + type.getField("x").getInt(area),
                    y[0] + type.getField("y").getInt(area),
                    type.getField("width").getInt(area),
                    type.getField("height").getInt(area));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Class<?> internal(String name) throws ClassNotFoundException {
        return Class.forName("org.eclipse.swt.internal." + name, true, Widget.class.getClassLoader());
    }
}

package org.lelang.journeys.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works the IDE with the X server's pointer and keyboard, and waits for what it shows. */
public final class User {
    /** Two presses nearer than this could be taken for a double click. */
    private static final int APART = 7;

    private final Desktop desktop;
    private final Product product;
    private Spot pressed = new Spot(0, 0);

    User(Desktop desktop, Product product) {
        this.desktop = desktop;
        this.product = product;
    }

    public Path workspace() {
        return product.workspace();
    }

    /** What is there now, with no waiting. */
    public List<Sight> all(Wanted wanted) {
        return product.look().stream().filter(wanted.test()).toList();
    }

    /** Waits until it is there. */
    public Sight see(Wanted wanted) {
        return Patience.until(() -> describe(wanted), () -> all(wanted).stream().findFirst());
    }

    public void seeNo(Wanted wanted) {
        Patience.until(
                () -> "no " + describe(wanted), () -> Optional.of(all(wanted)).filter(List::isEmpty));
    }

    /** Waits until a value, such as a file's text, is the one expected. */
    public <T> void expect(T expected, Supplier<T> actual) {
        Patience.until(() -> expected + "\nbut found " + actual.get(), () -> Optional.of(true)
                .filter(any -> Objects.equals(expected, actual.get())));
    }

    /** The text of a file, which is empty if there is none. */
    public String read(Path file) {
        return Product.read(file);
    }

    /** Waits until it is enabled, has its size and stands still. */
    public Sight aim(Wanted wanted) {
        Wanted usable = wanted.that("enabled").and("and laid out", sight -> sight.width() > 1 && sight.height() > 1);
        AtomicReference<Optional<Sight>> last = new AtomicReference<>(Optional.empty());
        return Patience.until(() -> describe(usable), () -> {
            Optional<Sight> now = all(usable).stream().findFirst();
            return now.equals(last.getAndSet(now)) ? now : Optional.empty();
        });
    }

    public void click(Wanted wanted) {
        click(aim(wanted).centre());
    }

    public void click(Spot spot) {
        moveToPress(spot);
        desktop.xdotool("mousedown", 1, "mouseup", 1);
    }

    public void doubleClick(Spot spot) {
        moveToPress(spot);
        desktop.xdotool("mousedown", 1, "mouseup", 1, "mousedown", 1, "mouseup", 1);
    }

    public void drag(Spot from, Spot to) {
        moveToPress(from);
        desktop.xdotool("mousedown", 1);
        moveTo(new Spot((from.x() + to.x()) / 2, (from.y() + to.y()) / 2));
        moveTo(to);
        desktop.xdotool("mouseup", 1);
    }

    /** Takes xdotool's names of keys, such as "ctrl+z" and "Return". */
    public void press(String... keys) {
        desktop.xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray());
    }

    public void type(String text) {
        desktop.xdotool("type", "--", text);
    }

    /** Types, and presses Return. */
    public void enter(String text) {
        type(text);
        press("Return");
    }

    /** Chooses from the menu bar, by the start of each item's text. */
    public void menu(String... path) {
        choose("menu bar", path);
    }

    /** Opens a context menu, and chooses from it. With no path, it stays open. */
    public void contextMenu(Spot spot, String... path) {
        moveToPress(spot);
        desktop.xdotool("mousedown", 3);
        // Whether GTK closes a menu on the button's release depends on time, unless that is over a separator.
        Wanted separator = Kind.MENU.named("").in("context menu").and("laid out", line -> line.width() > 1);
        aim(Kind.MENU.any().in("context menu"));
        moveTo(see(separator).centre());
        desktop.xdotool("mouseup", 3);
        choose("context menu", path);
    }

    /** Waits until a dialog has the focus. */
    public void dialog(String title) {
        see(Kind.WINDOW.named(title).that("focused"));
    }

    /** Closes a dialog by one of its buttons, and waits until the workbench has the focus again. */
    public void answer(String title, String button) {
        dialog(title);
        click(Kind.BUTTON.named(button).in(title));
        seeNo(Kind.WINDOW.named(title));
        see(Kind.WINDOW.any().that("focused"));
    }

    private void choose(String top, String... path) {
        String place = top;
        for (String text : path) {
            Sight item = aim(
                    Kind.MENU.any().in(place).and(text, sight -> sight.text().startsWith(text)));
            Spot spot = item.centre();
            moveTo(spot.plus(-1, 0));
            click(spot);
            place = item.text();
        }
    }

    private void moveToPress(Spot spot) {
        boolean near = Math.abs(spot.x() - pressed.x()) < APART && Math.abs(spot.y() - pressed.y()) < APART;
        pressed = near ? new Spot(pressed.x() + (spot.x() < pressed.x() ? -APART : APART), spot.y()) : spot;
        moveTo(pressed);
    }

    /** The IDE answers the probe only once it has handled the input that was waiting. */
    public void moveTo(Spot spot) {
        desktop.xdotool("mousemove", spot.x(), spot.y());
        product.look();
    }

    private String describe(Wanted wanted) {
        return product.look().stream()
                .filter(sight -> wanted.words().startsWith(sight.kind().name()) || sight.kind() == Kind.WINDOW)
                .map(Sight::toString)
                .collect(Collectors.joining("\n", wanted.words() + ". In sight:\n", ""));
    }
}

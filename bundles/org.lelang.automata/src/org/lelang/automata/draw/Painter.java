package org.lelang.automata.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Caption;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Face;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;
import org.lelang.syntax.tree.TransitionKind;

/** How states and transitions look. */
public final class Painter {
    private static final double LINE = 1.5;
    private static final double BOLD_LINE = 2.5;

    /** A label that is further than this from its curve is tied to it with a line. */
    private static final double ASTRAY = 20;

    private final Pen pen;
    private final Theme theme;

    public Painter(Pen pen, Theme theme) {
        this.pen = pen;
        this.theme = theme;
    }

    /** Takes the marks by key. */
    public void paint(Scene scene, Function<String, Set<Mark>> marks) {
        scene.nodes().forEach(node -> paint(node, marks.apply(node.state().key())));
        scene.edges()
                .forEach(edge -> paintCurve(edge, marks.apply(edge.transition().key())));
        scene.edges()
                .forEach(edge -> paintLabel(edge, marks.apply(edge.transition().key())));
    }

    public void paint(Node node, Set<Mark> marks) {
        if (marks.contains(Mark.UNCOVERED)) {
            new Painter(pen, shaded()).paintState(node, marks);
        } else {
            paintState(node, marks);
        }
        Box box = node.box();
        problem(new Point(box.right() - 3, box.y() + 3), marks);
        if (marks.contains(Mark.BREAKPOINT)) {
            pen.fill(Outlines.circle(new Point(box.x() + 3, box.y() + 3), 6.5), theme.paper());
            pen.fill(Outlines.circle(new Point(box.x() + 3, box.y() + 3), 5), theme.selection());
        }
    }

    /** All of a transition but its label, which is painted above all curves. */
    public void paintCurve(Edge edge, Set<Mark> marks) {
        TransitionSpec spec = edge.transition().spec();
        Curve curve = edge.curve();
        Theme colours = marks.contains(Mark.UNCOVERED) ? shaded() : theme;
        int colour = colour(marks, edge.transition().isTimed() ? colours.timed() : colours.line());
        boolean bold = marks.contains(Mark.SELECTED) || marks.contains(Mark.LIVE);
        arrow(curve, colour, bold ? BOLD_LINE : LINE, spec.onlyEmits());
        edge.clock().ifPresent(centre -> {
            disc(centre, Edge.CLOCK_RADIUS - 0.5, theme.paper(), colour);
            pen.stroke(Outlines.line(centre.plus(0, -4), centre, centre.plus(3, 1.5)), colour, LINE, false);
        });
        if (spec.isInitial()) {
            pen.fill(Outlines.circle(edge.points().get(0), Edge.START_RADIUS), colour(marks, theme.ink()));
        }
        if (spec.isFinal()) {
            Point end = edge.points().get(edge.points().size() - 1);
            disc(end, Edge.END_RADIUS - 0.5, theme.paper(), colour(marks, theme.ink()));
            pen.fill(Outlines.circle(end, Edge.END_RADIUS - 4), colour(marks, theme.ink()));
        }
        if (spec.kind() == TransitionKind.STRONG) {
            disc(curve.at(4), 4.5, theme.strong(), theme.strong());
        } else if (spec.kind() == TransitionKind.WEAK) {
            disc(curve.at(4), 4.5, theme.paper(), theme.weak());
        }
    }

    /** The label of a transition, its order and its problem. */
    public void paintLabel(Edge edge, Set<Mark> marks) {
        Box label = edge.label();
        if (!edge.caption().isEmpty()) {
            Point foot = edge.curve().at(edge.curve().locate(label.centre()));
            if (!edge.curve().crosses(label.grown(ASTRAY))) {
                pen.stroke(Outlines.line(foot, label.nearest(foot)), shaded().line(), 1, true);
            }
            int paper =
                    marks.contains(Mark.SELECTED) ? Theme.mix(theme.paper(), theme.selection(), 0.14) : theme.paper();
            pen.fill(Outlines.rounded(label, 4), paper);
            Theme colours = marks.contains(Mark.UNCOVERED) ? shaded() : theme;
            write(edge.caption(), label.centre(), colours.ink(), colours.action());
        }
        edge.badge().ifPresent(badge -> {
            pen.fill(Outlines.circle(badge, Edge.BADGE_RADIUS), theme.paper());
            pen.stroke(Outlines.circle(badge, Edge.BADGE_RADIUS), colour(marks, theme.line()), 1, false);
            write(String.valueOf(edge.transition().order()), badge, Face.BADGE, theme.ink());
        });
        Point corner = new Point(label.right() + 7, label.y() + Caption.LINE_HEIGHT / 2);
        boolean leftOfCurve = edge.curve().crosses(Box.around(corner, 22, 22));
        problem(
                edge.caption().isEmpty() ? label.centre() : corner.plus(leftOfCurve ? -label.width() - 14 : 0, 0),
                marks);
    }

    /** A curve with its head, or dashed and with none. */
    public void arrow(Curve curve, int colour, double width, boolean headless) {
        List<Point> controls = new ArrayList<>(curve.controls());
        Point direction = curve.end().minus(curve.at(curve.length() - 9)).unit();
        if (!headless) {
            // The line ends inside the head, or it would blunt the tip.
            controls.set(controls.size() - 1, curve.end().along(direction, -5));
            pen.fill(Outlines.arrowhead(curve.end(), direction), colour);
        }
        pen.stroke(controls, colour, width, headless);
    }

    private void paintState(Node node, Set<Mark> marks) {
        StateSpec spec = node.state().spec();
        Box box = node.box();
        int line = colour(marks, theme.stateLine());
        boolean live = marks.contains(Mark.LIVE);
        if (node.startsUnasked()) {
            arrow(Edge.curve(Optional.empty(), List.of(node.startMark()), Optional.of(box)), theme.line(), LINE, false);
            disc(node.startMark(), Edge.START_RADIUS - 1, theme.paper(), theme.ink());
        }
        if (marks.contains(Mark.SELECTED) || live) {
            pen.fill(Outlines.rounded(box.grown(4), Node.RADIUS + 4), Theme.mix(theme.paper(), line, 0.25));
        }
        int fill = live ? Theme.mix(theme.paper(), theme.live(), 0.22) : theme.stateFill();
        pen.fill(Outlines.rounded(box, Node.RADIUS), node.state().isDeclared() ? fill : theme.paper());
        pen.stroke(Outlines.rounded(box, Node.RADIUS), line, LINE, !node.state().isDeclared());
        Box inner = spec.isFinal() ? box.grown(-4) : box;
        if (spec.isFinal()) {
            pen.stroke(Outlines.rounded(inner, Node.RADIUS - 4), line, LINE, false);
        }
        Caption body = node.caption();
        if (node.inside().isPresent()) {
            double floor = inner.y() + Node.HEADER + body.height() + 6;
            pen.fill(
                    Outlines.rounded(
                            new Box(inner.x() + 4, floor, inner.width() - 8, inner.bottom() - 4 - floor),
                            Node.RADIUS - 4),
                    theme.paper());
            write(spec.name(), new Point(box.centre().x(), inner.y() + Node.HEADER / 2 + 2), Face.NAME, theme.ink());
            write(
                    body,
                    new Point(box.centre().x(), inner.y() + Node.HEADER + body.height() / 2),
                    theme.module(),
                    theme.action());
            return;
        }
        if (body.isEmpty()) {
            write(spec.name(), box.centre(), Face.NAME, theme.ink());
            return;
        }
        double rule = inner.y() + Node.HEADER * inner.height() / (Node.HEADER + body.height() + 12);
        double middle = box.centre().x();
        write(spec.name(), new Point(middle, (inner.y() + rule) / 2 + 1), Face.NAME, theme.ink());
        pen.stroke(
                Outlines.line(new Point(inner.x() + 1, rule), new Point(inner.right() - 1, rule)),
                Theme.mix(fill, line, 0.4),
                1,
                false);
        write(body, new Point(middle, (rule + inner.bottom()) / 2 - 1), theme.module(), theme.action());
    }

    private void problem(Point centre, Set<Mark> marks) {
        if (marks.contains(Mark.ERROR)) {
            disc(centre, 7.5, theme.error(), theme.paper());
            pen.stroke(Outlines.line(centre.plus(-2.5, -2.5), centre.plus(2.5, 2.5)), theme.paper(), LINE, false);
            pen.stroke(Outlines.line(centre.plus(-2.5, 2.5), centre.plus(2.5, -2.5)), theme.paper(), LINE, false);
        } else if (marks.contains(Mark.WARNING)) {
            List<Point> triangle =
                    Outlines.line(centre.plus(0, -7), centre.plus(7, 5.5), centre.plus(-7, 5.5), centre.plus(0, -7));
            pen.fill(triangle, theme.warning());
            pen.stroke(triangle, theme.warning(), LINE, false);
            write("!", centre.plus(0, 0.5), Face.BADGE, Theme.LIGHT.ink());
        }
    }

    private int colour(Set<Mark> marks, int plain) {
        if (marks.contains(Mark.LIVE)) {
            return theme.live();
        }
        if (marks.contains(Mark.SELECTED)) {
            return theme.selection();
        }
        return marks.contains(Mark.ERROR) ? theme.error() : plain;
    }

    /** Grey, but for what tells of the selection and of problems. */
    private Theme shaded() {
        Theme grey = theme.greyed();
        return new Theme(
                theme.paper(),
                grey.ink(),
                grey.line(),
                Theme.mix(theme.paper(), grey.ink(), 0.25),
                grey.stateLine(),
                grey.action(),
                grey.module(),
                grey.strong(),
                grey.weak(),
                grey.timed(),
                theme.selection(),
                theme.live(),
                theme.warning(),
                theme.error());
    }

    private void disc(Point centre, double radius, int fill, int line) {
        pen.fill(Outlines.circle(centre, radius), fill);
        pen.stroke(Outlines.circle(centre, radius), line, LINE, false);
    }

    private void write(Caption caption, Point centre, int conditionColour, int actionColour) {
        double y = centre.y() - (caption.height() - Caption.LINE_HEIGHT) / 2;
        for (Caption.Line line : caption.lines()) {
            double half = Face.LABEL.width(line.text()) / 2;
            double conditionCentre = centre.x() - half + Face.LABEL.width(line.condition()) / 2;
            double actionCentre = centre.x() + half - Face.LABEL.width(line.action()) / 2;
            write(line.condition(), new Point(conditionCentre, y), Face.LABEL, conditionColour);
            write(line.action(), new Point(actionCentre, y), Face.LABEL, actionColour);
            y += Caption.LINE_HEIGHT;
        }
    }

    private void write(String text, Point centre, Face face, int colour) {
        if (!text.isEmpty()) {
            pen.write(text, centre.plus(-face.width(text) / 2, face.size() * 0.35), face, colour);
        }
    }
}

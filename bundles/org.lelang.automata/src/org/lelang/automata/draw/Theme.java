package org.lelang.automata.draw;

/** The colours of a drawing, as 0xRRGGBB. */
public record Theme(
        int paper,
        int ink,
        int line,
        int stateFill,
        int stateLine,
        int action,
        int module,
        int strong,
        int weak,
        int timed,
        int selection,
        int live,
        int warning,
        int error) {
    public static final Theme LIGHT = new Theme(
            0xFFFFFF, 0x1F2937, 0x566173, 0xEDF3FC, 0x46699B, 0x0B6E75, 0x6D3FB5, 0xC9372C, 0x46699B, 0xB45309,
            0x1A73E8, 0x1E9E4A, 0xE59A00, 0xD92D20);
    public static final Theme DARK = new Theme(
            0x1E1F22, 0xE4E7EC, 0x9AA5B5, 0x2A3442, 0x7FA3D6, 0x62D0CF, 0xC3A3F5, 0xF97066, 0x7FA3D6, 0xF0A05A,
            0x5AA9FF, 0x4CD07D, 0xF5B83D, 0xF97066);

    /** The colour that lies a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }

    /** This theme in pale greys. */
    public Theme greyed() {
        int grey = mix(paper, 0x888888, 0.75);
        int fill = mix(paper, 0x888888, 0.1);
        return new Theme(paper, grey, grey, fill, grey, grey, grey, grey, grey, grey, grey, grey, grey, grey);
    }
}

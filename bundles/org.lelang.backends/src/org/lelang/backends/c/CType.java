package org.lelang.backends.c;

import org.lelang.circuit.value.ValueType;

/** The types in which C holds values, the smaller ones first. */
public enum CType {
    BOOL("bool", "bool", ValueType.BOOL),
    UINT8("uint8_t", "u8", ValueType.range(0, 0xFF)),
    INT8("int8_t", "i8", ValueType.range(Byte.MIN_VALUE, Byte.MAX_VALUE)),
    UINT16("uint16_t", "u16", ValueType.range(0, 0xFFFF)),
    INT16("int16_t", "i16", ValueType.range(Short.MIN_VALUE, Short.MAX_VALUE)),
    UINT32("uint32_t", "u32", ValueType.range(0, 0xFFFF_FFFFL)),
    INT32("int32_t", "i32", ValueType.INT),
    /** No value of LE needs its top bit. */
    UINT64("uint64_t", "u64", ValueType.range(0, Long.MAX_VALUE)),
    INT64("int64_t", "i64", ValueType.WIDEST),
    DOUBLE("double", "real", ValueType.REAL);

    private final String spelling;
    private final String suffix;
    private final ValueType values;

    CType(String spelling, String suffix, ValueType values) {
        this.spelling = spelling;
        this.suffix = suffix;
        this.values = values;
    }

    /** The smallest that holds the type. */
    public static CType of(ValueType type) {
        for (CType candidate : values()) {
            if (candidate.values.contains(type)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("no type of C holds " + type);
    }

    /** For the names of things that exist once for each type. */
    String suffix() {
        return suffix;
    }

    ValueType range() {
        return values;
    }

    @Override
    public String toString() {
        return spelling;
    }
}

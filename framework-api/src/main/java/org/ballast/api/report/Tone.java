package org.ballast.api.report;

/** What a text means for the reader, in rising order of gravity. The text says it too, so colour may be left out. */
public enum Tone {
    PLAIN,
    GOOD,
    CAUTION,
    BAD
}

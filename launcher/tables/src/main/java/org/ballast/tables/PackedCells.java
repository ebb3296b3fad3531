package org.ballast.tables;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The cells of a column, joined into long strings, since a string for each takes several times the file's size. */
final class PackedCells extends AbstractList<String> {
    private static final int CELLS_PER_PACK = 64;

    private final List<Pack> packs = new ArrayList<>();
    private final StringBuilder openText = new StringBuilder();
    private final int[] openEnds = new int[CELLS_PER_PACK];
    private int size;

    private record Pack(String text, int[] ends) {}

    void append(String cell) {
        openEnds[size++ % CELLS_PER_PACK] = openText.append(cell).length();
        if (size % CELLS_PER_PACK == 0) {
            packs.add(new Pack(openText.toString(), openEnds.clone()));
            openText.setLength(0);
        }
    }

    @Override
    public String get(int row) {
        int pack = Objects.checkIndex(row, size) / CELLS_PER_PACK;
        int cell = row % CELLS_PER_PACK;
        boolean open = pack == packs.size();
        CharSequence text = open ? openText : packs.get(pack).text();
        int[] ends = open ? openEnds : packs.get(pack).ends();
        return text.subSequence(cell == 0 ? 0 : ends[cell - 1], ends[cell]).toString();
    }

    @Override
    public int size() {
        return size;
    }
}

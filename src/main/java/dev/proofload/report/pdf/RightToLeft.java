package dev.proofload.report.pdf;

import com.ibm.icu.text.Bidi;
import com.openhtmltopdf.bidi.BidiSplitter;
import com.openhtmltopdf.bidi.BidiTextRun;
import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import java.util.ArrayList;
import java.util.List;

/**
 * Arabic and Hebrew names on a page that runs left to right. The renderer's own splitter puts a number within such a
 * name on the wrong side of it; here the number stays in its name's run, which is then reordered as a whole.
 */
final class RightToLeft extends ICUBidiReorderer implements BidiSplitter {
    private final List<BidiTextRun> runs = new ArrayList<>();

    @Override
    public void setParagraph(String paragraph, byte direction) {
        runs.clear();
        var levels = new Bidi(paragraph, Bidi.DIRECTION_LEFT_TO_RIGHT);
        int start = 0;
        for (int end = 1; end <= paragraph.length(); end++) {
            boolean reversed = levels.getLevelAt(start) > 0;
            if (end == paragraph.length() || reversed != (levels.getLevelAt(end) > 0)) {
                runs.add(new BidiTextRun(start, end - start, reversed ? RTL : LTR));
                start = end;
            }
        }
    }

    @Override
    public int countTextRuns() {
        return runs.size();
    }

    @Override
    public BidiTextRun getVisualRun(int index) {
        return runs.get(index);
    }

    @Override
    public byte getBaseDirection(String paragraph) {
        return LTR;
    }

    @Override
    public String reorderRTLTextToLTR(String text) {
        return new Bidi(text, Bidi.DIRECTION_RIGHT_TO_LEFT).writeReordered(Bidi.DO_MIRRORING);
    }
}

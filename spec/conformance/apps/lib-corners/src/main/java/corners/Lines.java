package corners;

import java.util.Arrays;
import java.util.concurrent.Callable;

/** One numbered line for each expression: its value, or the class of what it throws. */
public abstract class Lines {
    private final StringBuilder text = new StringBuilder();
    private int count;

    protected abstract void run() throws Exception;

    protected void show(Callable<Object> expression) {
        text.append(++count).append(": ");
        try {
            Object value = expression.call();
            text.append(value instanceof Object[] ? Arrays.toString((Object[]) value) : String.valueOf(value).replace("\n", "⏎"));
        } catch (Exception e) {
            text.append(e.getClass().getSimpleName());
        }
        text.append('\n');
    }

    protected static String all(Object... values) {
        return Arrays.toString(values);
    }

    public String text() throws Exception {
        run();
        return text.toString();
    }
}

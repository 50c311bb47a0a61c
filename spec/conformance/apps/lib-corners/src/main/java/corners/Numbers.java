package corners;

import java.math.*;
import java.text.*;
import java.util.*;

public class Numbers extends Lines {
    static BigDecimal d(String text) { return new BigDecimal(text); }

    @Override
    protected void run() throws Exception {
        for (String p : new String[] {"#", "#.#", ".##", "#.", "0.00E0", "##0.##E0", "00.###E00", "#,##0.00;(#,##0.00)", "#,####.0", "¤#,##0.00", "'#'0", "0.00‰", "#.00%", "###,###.###", "0元", "", "#0.0#", "0.0.0", "0#", "#,##0.00 ¤¤"}) {
            show(() -> all(new DecimalFormat(p).format(0), new DecimalFormat(p).format(0.005), new DecimalFormat(p).format(-0.001), new DecimalFormat(p).format(12345.675), new DecimalFormat(p).format(Long.MAX_VALUE), new DecimalFormat(p).format(d("1.005")), new DecimalFormat(p).format(1.1f)));
        }
        show(() -> all(new DecimalFormat("#,##0.00").toPattern(), new DecimalFormat("0.0#").toPattern(), new DecimalFormat("0.0").format(Double.NaN), new DecimalFormat("0.0").format(-1 / 0.0), new DecimalFormat("0").format(1e22)));
        show(() -> all(NumberFormat.getInstance().parse("-1,2,3.50x"), NumberFormat.getPercentInstance().parse("12%"), NumberFormat.getIntegerInstance().parse("3.9"), NumberFormat.getCurrencyInstance().parse("$1,000.50"), NumberFormat.getInstance().parse("9223372036854775807")));
        show(() -> NumberFormat.getCurrencyInstance().parse("12"));
        for (Locale l : new Locale[] {Locale.GERMANY, Locale.FRANCE, Locale.UK, Locale.JAPAN, Locale.CHINESE, Locale.ENGLISH}) {
            show(() -> all(NumberFormat.getInstance(l).format(-1234567.891), NumberFormat.getCurrencyInstance(l).format(1234.5), NumberFormat.getPercentInstance(l).format(0.5)));
        }
        show(() -> all(MessageFormat.format("{0,choice,0#none|1#one|1<{0} files}", 1200), MessageFormat.format("{0,number,currency} {0,number,integer} {1} {1,date,long} {1,time,short}", 2.5, new Date(0))));
        show(() -> MessageFormat.format("{a}", 1));
        show(() -> MessageFormat.format("{0", 1));
        show(() -> all(d("1").divide(d("8")), d("0.00").divide(d("3")), d("1E+3").divide(d("4")), d("2").divide(d("3"), MathContext.DECIMAL32), d("100").divide(d("4"), new MathContext(2)), d("999.9").round(new MathContext(3))));
        show(() -> all(d("7.5").remainder(d("2")), d("-7.5").divideToIntegralValue(d("2")), d("1.5").movePointLeft(3), d("0.000").stripTrailingZeros(), d("1e-7"), d("0E-8").toPlainString(), d("12.5").hashCode(), d("-1e20").longValue()));
        show(() -> all(BigDecimal.valueOf(1.1f), new BigDecimal(1.5, new MathContext(1)), BigDecimal.valueOf(Long.MIN_VALUE), d("+.5"), d("5."), d("2.50").floatValue(), d("3.00").intValueExact()));
        show(() -> d("3.5").intValueExact());
        show(() -> all(new DecimalFormat("##0.00E0").format(0.5), new DecimalFormat("#0.0#E0").format(5), d("5E1").movePointLeft(0)));
        show(() -> d(" 1"));
        show(() -> all(new BigInteger("-123456789012345678901").hashCode(), Arrays.toString(new BigInteger("128").toByteArray()), new BigInteger("-128").bitLength(), BigInteger.TEN.shiftLeft(70).toString(36)));
        show(() -> all(d("2").sqrt(new MathContext(5)), d("6.2500").sqrt(MathContext.DECIMAL64), d("0.001").sqrt(MathContext.DECIMAL32), d("1.50").ulp(), BigInteger.TEN.pow(21).sqrt(), BigInteger.ZERO.sqrt(), BigInteger.TEN.negate().bitCount()));
        show(() -> all(BigInteger.valueOf(4).modPow(BigInteger.valueOf(13), BigInteger.valueOf(497)), BigInteger.valueOf(-3).modInverse(BigInteger.valueOf(11)), BigInteger.valueOf(97).isProbablePrime(9), BigInteger.valueOf(97).nextProbablePrime()));
        show(() -> { List<String> names = Arrays.asList("张三", "李四", "王五", "阿大"); Collections.sort(names, Collator.getInstance(Locale.CHINA)); return all(names, Normalizer.normalize("é", Normalizer.Form.NFD).length()); });
    }
}

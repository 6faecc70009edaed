package dev.lanelight.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Vec3;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialTest {
  @ParameterizedTest
  @CsvSource({
    "x + y * z, 17",
    "x - y - z, -6",
    "z / 2 / 5 * x, 1",
    "-x^2, -4",
    "(-x)^2, 4",
    "x^3^2, 512",
    "x * 2^-1, 1",
    "x**3 = y, 5",
    "4x^2 + 2(y + 1), 24",
    "xyz^2, 150",
    "(x + 1)(y - 1), 6",
    "X² − 3·Y, -5",
    "1.5e1 x + .5, 30.5",
    "x * sqrt(9) + y^0, 7",
    "pi * x, 6.283185307179586"
  })
  void followsTheUsualPrecedence(String equation, double atTwoThreeFive) {
    assertThat(Polynomial.parse(equation).value(2, 3, 5)).isCloseTo(atTwoThreeFive, within(1e-12));
  }

  @Test
  void expandsTheTorusToItsValueAndGradient() {
    Polynomial torus = Polynomial.parse("(x^2 + y^2 + z^2 + 0.84)^2 - 4*(x^2 + z^2)");
    assertThat(torus.degree()).isEqualTo(4);
    assertThat(torus.termCount()).isEqualTo(10);
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Vec3 p = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      double s = p.dot(p) + 0.84;
      assertThat(torus.value(p.x(), p.y(), p.z()))
          .isCloseTo(s * s - 4 * (p.x() * p.x() + p.z() * p.z()), within(1e-11));
      Vec3 gradient = p.times(4 * s).minus(new Vec3(8 * p.x(), 0, 8 * p.z()));
      double[] slopes =
          IntStream.range(0, 3)
              .mapToDouble(axis -> torus.derivative(axis).value(p.x(), p.y(), p.z()))
              .toArray();
      assertThat(new Vec3(slopes[0], slopes[1], slopes[2]).minus(gradient).length())
          .isLessThan(1e-11);
    }
  }

  @Test
  void listsTermsInOrderAndDropsThoseThatCancel() {
    Polynomial polynomial = Polynomial.parse("3*x*z^2 + y^5 - 7 + 2*y - y^5");
    assertThat(polynomial.coefficients()).containsExactly(-7, 2, 3);
    assertThat(polynomial.exponents()).containsExactly(0, 0, 0, 0, 1, 0, 1, 0, 2);
    assertThat(polynomial.degree()).isEqualTo(3);
  }

  @Test
  void expandsTheFullestPolynomialOfTheHighestDegree() {
    Polynomial full = Polynomial.parse("(1 + x + y + z)^12");
    assertThat(full.termCount()).isEqualTo(455);
    assertThat(full.value(1, 1, 1)).isEqualTo(1 << 24);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, not the end",
    "x^2 + * y, 7, not '*'",
    "x^2 + w, 7, unknown name 'w'",
    "x + sin(y), 5, unknown name 'sin'",
    "x * (y + 1, 5, never closed",
    "x + y) * 2, 6, closes nothing",
    "x2 + y, 2, expected an operator",
    "'x - 0,5', 6, expected an operator",
    "x = y = z, 7, not '='",
    "1 / x, 5, must not depend",
    "x / (1 - 1), 3, division by zero",
    "1/2x, 4, ambiguous",
    "2^x, 3, must not depend",
    "x^1.5, 2, whole number",
    "x^-1, 2, whole number",
    "x^7 * y^6, 5, reaches 13; the limit is 12",
    "(x + y)^999999999999, 8, the limit is 12",
    "x + 9^9^9, 6, not a finite number",
    "x + sqrt(-1), 5, not a finite number",
    "x - x + 1, 1, describes no surface"
  })
  void namesTheColumnOfAMistake(String equation, int column, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polynomial.parse(equation))
        .withMessageStartingWith("column " + column + " ")
        .withMessageContaining(cause);
  }

  @Test
  void refusesNestingThatWouldOverflowTheStack() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polynomial.parse("(".repeat(50_000) + "x"))
        .withMessageContaining("nested more than");
  }
}

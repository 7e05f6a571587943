package mooring.model.sticky.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static mooring.model.sticky.internal.kernel.Block.DETERMINANT;
import static mooring.model.sticky.internal.kernel.Block.DRIFT;
import static mooring.model.sticky.internal.kernel.Block.LAMBDA;
import static mooring.model.sticky.internal.kernel.Block.LOADING;
import static mooring.model.sticky.internal.kernel.Block.LOG_LIKELIHOOD;
import static mooring.model.sticky.internal.kernel.Block.LOOK_AHEAD;
import static mooring.model.sticky.internal.kernel.Block.MEAN;
import static mooring.model.sticky.internal.kernel.Block.MOVE;
import static mooring.model.sticky.internal.kernel.Block.P00;
import static mooring.model.sticky.internal.kernel.Block.P10;
import static mooring.model.sticky.internal.kernel.Block.P11;
import static mooring.model.sticky.internal.kernel.Block.P20;
import static mooring.model.sticky.internal.kernel.Block.P21;
import static mooring.model.sticky.internal.kernel.Block.P22;
import static mooring.model.sticky.internal.kernel.Block.P30;
import static mooring.model.sticky.internal.kernel.Block.P31;
import static mooring.model.sticky.internal.kernel.Block.P32;
import static mooring.model.sticky.internal.kernel.Block.P33;
import static mooring.model.sticky.internal.kernel.Block.PRECISION;
import static mooring.model.sticky.internal.kernel.Block.SHOCK_VARIANCE;
import static mooring.model.sticky.internal.kernel.Block.SHRINK;
import static mooring.model.sticky.internal.kernel.Block.SPREAD;
import static mooring.model.sticky.internal.kernel.Block.SQUARES;
import static mooring.model.sticky.internal.kernel.Block.THETA;
import static mooring.model.sticky.internal.kernel.Block.VALUE;
import static mooring.model.sticky.internal.kernel.Block.WEIGHT;
import static mooring.model.sticky.internal.kernel.Block.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import mooring.filter.internal.Exponential;
import mooring.model.sticky.internal.Row;

/**
 * {@link KalmanKernel} on the Vector API, operation for operation. No pass calls a helper: past its
 * size limit the compiler inlines only the API's own methods, and any other call boxes its vectors.
 */
final class VectorKalmanKernel extends KalmanKernel {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
  private static final int STRIDE = LANES.length();

  static KalmanKernel create() {
    return new VectorKalmanKernel();
  }

  @Override
  void shockVariances(double[] b) {
    for (int i = 0; i < 2 * WIDTH; i += STRIDE) {
      DoubleVector x = fromArray(LANES, b, DRIFT + i);
      x =
          x.blend(
              broadcast(LANES, HIGHEST_LOG_VARIANCE), broadcast(LANES, HIGHEST_LOG_VARIANCE).lt(x));
      DoubleVector rounded =
          x.fma(broadcast(LANES, Exponential.LOG2_E), broadcast(LANES, Exponential.ROUNDER));
      DoubleVector n = rounded.sub(Exponential.ROUNDER);
      DoubleVector r =
          n.fma(
              broadcast(LANES, -Exponential.LN2_LOW),
              n.fma(broadcast(LANES, -Exponential.LN2_HIGH), x));
      DoubleVector square = r.mul(r);
      DoubleVector fourth = square.mul(square);
      DoubleVector low =
          square.fma(
              r.fma(broadcast(LANES, 1.0 / 6), broadcast(LANES, 0.5)), r.add(broadcast(LANES, 1)));
      DoubleVector middle =
          square.fma(
              r.fma(broadcast(LANES, 1.0 / 5040), broadcast(LANES, 1.0 / 720)),
              r.fma(broadcast(LANES, 1.0 / 120), broadcast(LANES, 1.0 / 24)));
      DoubleVector high =
          square.fma(
              r.fma(broadcast(LANES, 1.0 / 39916800), broadcast(LANES, 1.0 / 3628800)),
              r.fma(broadcast(LANES, 1.0 / 362880), broadcast(LANES, 1.0 / 40320)));
      DoubleVector p = fourth.fma(fourth.fma(high, middle), low);
      DoubleVector power =
          rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      p.mul(power)
          .blend(broadcast(LANES, 0), x.lt(Exponential.LOWEST))
          .intoArray(b, SHOCK_VARIANCE + i);
    }
  }

  @Override
  void predictMean(double[] b) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector theta = fromArray(LANES, b, THETA + i);
      DoubleVector lambda = fromArray(LANES, b, LAMBDA + i);
      DoubleVector gap = theta.mul(fromArray(LANES, b, MEAN + WIDTH + i));
      gap.intoArray(b, MEAN + WIDTH + i);
      DoubleVector trend = fromArray(LANES, b, MEAN + i);
      lambda
          .fma(fromArray(LANES, b, MEAN + 2 * WIDTH + i).sub(trend), trend)
          .intoArray(b, MEAN + 2 * WIDTH + i);
      lambda
          .fma(theta.mul(fromArray(LANES, b, MEAN + 3 * WIDTH + i)).sub(gap), gap)
          .intoArray(b, MEAN + 3 * WIDTH + i);
    }
  }

  @Override
  void predictCovariance(double[] b) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector theta = fromArray(LANES, b, THETA + i);
      DoubleVector lambda = fromArray(LANES, b, LAMBDA + i);
      DoubleVector squared = theta.mul(theta);
      DoubleVector p00 = fromArray(LANES, b, P00 + i).add(fromArray(LANES, b, SHOCK_VARIANCE + i));
      DoubleVector p10 = theta.mul(fromArray(LANES, b, P10 + i));
      DoubleVector p11 =
          squared.fma(
              fromArray(LANES, b, P11 + i), fromArray(LANES, b, SHOCK_VARIANCE + WIDTH + i));
      DoubleVector p20 = fromArray(LANES, b, P20 + i);
      DoubleVector p21 = theta.mul(fromArray(LANES, b, P21 + i));
      DoubleVector p22 = fromArray(LANES, b, P22 + i);
      DoubleVector p30 = theta.mul(fromArray(LANES, b, P30 + i));
      DoubleVector p31 = squared.mul(fromArray(LANES, b, P31 + i));
      DoubleVector p32 = theta.mul(fromArray(LANES, b, P32 + i));
      DoubleVector p33 = squared.mul(fromArray(LANES, b, P33 + i));
      DoubleVector n20 = lambda.fma(p20.sub(p00), p00);
      DoubleVector n21 = lambda.fma(p21.sub(p10), p10);
      DoubleVector n30 = lambda.fma(p30.sub(p10), p10);
      DoubleVector n31 = lambda.fma(p31.sub(p11), p11);
      DoubleVector n22 = lambda.fma(lambda.fma(p22.sub(p20), p20).sub(n20), n20);
      DoubleVector n32 = lambda.fma(lambda.fma(p32.sub(p21), p21).sub(n30), n30);
      DoubleVector n33 = lambda.fma(lambda.fma(p33.sub(p31), p31).sub(n31), n31);
      p00.intoArray(b, P00 + i);
      p10.intoArray(b, P10 + i);
      p11.intoArray(b, P11 + i);
      n20.intoArray(b, P20 + i);
      n21.intoArray(b, P21 + i);
      n22.intoArray(b, P22 + i);
      n30.intoArray(b, P30 + i);
      n31.intoArray(b, P31 + i);
      n32.intoArray(b, P32 + i);
      n33.intoArray(b, P33 + i);
    }
  }

  @Override
  void collapseLevel(double[] b, double[] values, double[] seen) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector theta = fromArray(LANES, b, THETA + i);
      DoubleVector inflation = fromArray(LANES, b, PRECISION + i).mul(seen[0]);
      DoubleVector product = inflation.add(1 - seen[0]);
      DoubleVector power = theta;
      DoubleVector total = broadcast(LANES, 0);
      DoubleVector loading = broadcast(LANES, 0);
      DoubleVector level = broadcast(LANES, 0);
      for (int h = 1; h < Row.SERIES; h++) {
        DoubleVector weight = fromArray(LANES, b, PRECISION + h * WIDTH + i).mul(seen[h]);
        product = product.mul(weight.add(1 - seen[h]));
        total = total.add(weight);
        loading = weight.fma(power, loading);
        level = weight.fma(broadcast(LANES, values[h]), level);
        power = power.mul(theta);
      }
      DoubleVector share = broadcast(LANES, 1).div(total.add(TINY));
      inflation.intoArray(b, WEIGHT + i);
      total.intoArray(b, WEIGHT + WIDTH + i);
      loading.mul(share).intoArray(b, LOADING + WIDTH + i);
      level.mul(share).intoArray(b, VALUE + WIDTH + i);
      broadcast(LANES, 1).div(product).intoArray(b, DETERMINANT + i);
    }
  }

  @Override
  void collapseSlope(double[] b, double[] values, double[] seen) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector theta = fromArray(LANES, b, THETA + i);
      DoubleVector loading = fromArray(LANES, b, LOADING + WIDTH + i);
      DoubleVector level = fromArray(LANES, b, VALUE + WIDTH + i);
      DoubleVector power = theta;
      DoubleVector xx = broadcast(LANES, 0);
      DoubleVector xy = broadcast(LANES, 0);
      DoubleVector yy = broadcast(LANES, 0);
      for (int h = 1; h < Row.SERIES; h++) {
        DoubleVector weight = fromArray(LANES, b, PRECISION + h * WIDTH + i).mul(seen[h]);
        DoubleVector x = power.sub(loading);
        DoubleVector y = broadcast(LANES, values[h]).sub(level);
        DoubleVector weighted = weight.mul(x);
        xx = weighted.fma(x, xx);
        xy = weighted.fma(y, xy);
        yy = weight.mul(y).fma(y, yy);
        power = power.mul(theta);
      }
      DoubleVector slope = xy.div(xx.add(TINY));
      xx.intoArray(b, WEIGHT + 2 * WIDTH + i);
      slope.intoArray(b, VALUE + 2 * WIDTH + i);
      yy.sub(slope.mul(xy)).intoArray(b, SQUARES + i);
    }
  }

  @Override
  void gains(double[] b, int slot, int first, int second) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector loading = fromArray(LANES, b, LOADING + slot + i);
      DoubleVector weight = fromArray(LANES, b, WEIGHT + slot + i);
      DoubleVector variance =
          loading.fma(
              fromArray(LANES, b, SPREAD + second * WIDTH + i),
              fromArray(LANES, b, SPREAD + first * WIDTH + i));
      DoubleVector scale = weight.fma(variance, broadcast(LANES, 1));
      DoubleVector gain = weight.div(scale);
      DoubleVector fitted =
          loading.fma(
              fromArray(LANES, b, MEAN + second * WIDTH + i),
              fromArray(LANES, b, MEAN + first * WIDTH + i));
      DoubleVector error = fromArray(LANES, b, VALUE + slot + i).sub(fitted);
      DoubleVector move = gain.mul(error);
      DoubleVector determinant = fromArray(LANES, b, DETERMINANT + i).mul(scale);
      move.fma(error, fromArray(LANES, b, SQUARES + i)).intoArray(b, SQUARES + i);
      determinant.intoArray(b, DETERMINANT + i);
      gain.neg().intoArray(b, SHRINK + i);
      move.intoArray(b, MOVE + i);
    }
  }

  @Override
  void combine(double[] b, int first, int slot, int second, int result) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      fromArray(LANES, b, LOADING + slot + i)
          .fma(fromArray(LANES, b, second + i), fromArray(LANES, b, first + i))
          .intoArray(b, result + i);
    }
  }

  @Override
  void update(double[] b) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector k0 = fromArray(LANES, b, SPREAD + i);
      DoubleVector k1 = fromArray(LANES, b, SPREAD + WIDTH + i);
      DoubleVector k2 = fromArray(LANES, b, SPREAD + 2 * WIDTH + i);
      DoubleVector k3 = fromArray(LANES, b, SPREAD + 3 * WIDTH + i);
      DoubleVector move = fromArray(LANES, b, MOVE + i);
      DoubleVector shrink = fromArray(LANES, b, SHRINK + i);
      DoubleVector g1 = shrink.mul(k1);
      DoubleVector g2 = shrink.mul(k2);
      DoubleVector g3 = shrink.mul(k3);
      k0.fma(move, fromArray(LANES, b, MEAN + i)).intoArray(b, MEAN + i);
      k1.fma(move, fromArray(LANES, b, MEAN + WIDTH + i)).intoArray(b, MEAN + WIDTH + i);
      k2.fma(move, fromArray(LANES, b, MEAN + 2 * WIDTH + i)).intoArray(b, MEAN + 2 * WIDTH + i);
      k3.fma(move, fromArray(LANES, b, MEAN + 3 * WIDTH + i)).intoArray(b, MEAN + 3 * WIDTH + i);
      shrink.mul(k0).fma(k0, fromArray(LANES, b, P00 + i)).intoArray(b, P00 + i);
      g1.fma(k0, fromArray(LANES, b, P10 + i)).intoArray(b, P10 + i);
      g1.fma(k1, fromArray(LANES, b, P11 + i)).intoArray(b, P11 + i);
      g2.fma(k0, fromArray(LANES, b, P20 + i)).intoArray(b, P20 + i);
      g2.fma(k1, fromArray(LANES, b, P21 + i)).intoArray(b, P21 + i);
      g2.fma(k2, fromArray(LANES, b, P22 + i)).intoArray(b, P22 + i);
      g3.fma(k0, fromArray(LANES, b, P30 + i)).intoArray(b, P30 + i);
      g3.fma(k1, fromArray(LANES, b, P31 + i)).intoArray(b, P31 + i);
      g3.fma(k2, fromArray(LANES, b, P32 + i)).intoArray(b, P32 + i);
      g3.fma(k3, fromArray(LANES, b, P33 + i)).intoArray(b, P33 + i);
    }
  }

  @Override
  void addShrunk(double[] b, int sum, int x, int y) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      fromArray(LANES, b, SHRINK + i)
          .mul(fromArray(LANES, b, x + i))
          .fma(fromArray(LANES, b, y + i), fromArray(LANES, b, sum + i))
          .intoArray(b, sum + i);
    }
  }

  @Override
  public void logarithms(double[] b, int line) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector x = fromArray(LANES, b, line + i);
      LongVector bits = x.reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
      DoubleVector n =
          bits.lanewise(VectorOperators.LSHR, 52)
              .or(INTEGER_BITS)
              .reinterpretAsDoubles()
              .sub(0x1p52 + 1023);
      DoubleVector m = bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector z = s.mul(s);
      DoubleVector p =
          z.fma(broadcast(LANES, 2.0 / 15), broadcast(LANES, 2.0 / 13))
              .fma(z, broadcast(LANES, 2.0 / 11));
      p =
          p.fma(z, broadcast(LANES, 2.0 / 9))
              .fma(z, broadcast(LANES, 2.0 / 7))
              .fma(z, broadcast(LANES, 2.0 / 5));
      p = p.fma(z, broadcast(LANES, 2.0 / 3)).fma(z, broadcast(LANES, 2));
      DoubleVector log = n.fma(broadcast(LANES, Exponential.LN2_HIGH), p.mul(s));
      broadcast(LANES, Double.NEGATIVE_INFINITY)
          .blend(log, broadcast(LANES, 0).lt(x))
          .intoArray(b, line + i);
    }
  }

  @Override
  void finish(double[] b, double logConstant) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector result =
          fromArray(LANES, b, DETERMINANT + i)
              .add(fromArray(LANES, b, SQUARES + i))
              .fma(broadcast(LANES, -0.5), broadcast(LANES, logConstant));

      broadcast(LANES, Double.NEGATIVE_INFINITY)
          .blend(result, result.lt(Double.MAX_VALUE))
          .intoArray(b, LOG_LIKELIHOOD + i);
    }
  }

  @Override
  public void lookAhead(double[] b, double[] c) {
    for (int i = 0; i < WIDTH; i += STRIDE) {
      DoubleVector g = fromArray(LANES, b, DRIFT + i);
      DoubleVector k = fromArray(LANES, b, DRIFT + WIDTH + i);
      DoubleVector theta = fromArray(LANES, b, THETA + i);
      DoubleVector lambda = fromArray(LANES, b, LAMBDA + i);
      DoubleVector sum = g.mul(g.fma(broadcast(LANES, c[4]), broadcast(LANES, c[0])));
      sum =
          k.fma(
              k.fma(broadcast(LANES, c[6]), g.fma(broadcast(LANES, c[5]), broadcast(LANES, c[1]))),
              sum);
      sum =
          theta.fma(
              theta.fma(
                  broadcast(LANES, c[9]),
                  k.fma(
                      broadcast(LANES, c[8]),
                      g.fma(broadcast(LANES, c[7]), broadcast(LANES, c[2])))),
              sum);
      DoubleVector last =
          theta.fma(
              broadcast(LANES, c[12]),
              k.fma(
                  broadcast(LANES, c[11]), g.fma(broadcast(LANES, c[10]), broadcast(LANES, c[3]))));
      sum = lambda.fma(lambda.fma(broadcast(LANES, c[13]), last), sum);
      fromArray(LANES, b, LOG_LIKELIHOOD + i)
          .add(sum.sub(fromArray(LANES, b, LOOK_AHEAD + i)))
          .intoArray(b, LOG_LIKELIHOOD + i);
      sum.intoArray(b, LOOK_AHEAD + i);
    }
  }
}

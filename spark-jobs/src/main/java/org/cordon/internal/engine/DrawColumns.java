package org.cordon.internal.engine;

import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;

import java.io.Serializable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.api.java.UDF5;
import org.cordon.internal.model.Luck;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Transmission;

/** The model's keyed draws as SQL expressions. */
record DrawColumns(Model model) implements Serializable {

  Column infectiousDays(Column replicate, Column person) {
    UDF2<Integer, Long, Integer> draw =
        (r, p) -> model.period().draw(luck(r).hash(Purpose.INFECTIOUS_DAYS, p));
    return udf(draw, IntegerType).apply(replicate, person);
  }

  Column symptoms(Column replicate, Column person) {
    UDF2<Integer, Long, Double> draw = (r, p) -> luck(r).uniform(Purpose.SYMPTOMS, p);
    return udf(draw, DoubleType).apply(replicate, person);
  }

  Column infector(Column replicate, Column target, Column sender) {
    UDF3<Integer, Long, Long, Long> draw = (r, t, s) -> luck(r).hash(Purpose.INFECTOR, t, s);
    return udf(draw, LongType).apply(replicate, target, sender);
  }

  Column lockdown(Column replicate, Column sender, Column target, Column day) {
    UDF4<Integer, Long, Long, Integer, Double> draw =
        (r, s, t, d) -> luck(r).uniform(Purpose.LOCKDOWN, s, t, d);
    return udf(draw, DoubleType).apply(replicate, sender, target, day);
  }

  /** Whether a message goes along a contact on the sender's so-manieth infectious day. */
  Column sends(
      Column replicate, Column sender, Column target, Column weight, Column infectiousDay) {
    UDF5<Integer, Long, Long, Float, Integer, Boolean> draw =
        (r, s, t, w, day) -> {
          long left = day;
          for (long hash = luck(r).hash(Purpose.MESSAGE, s, t);
              left > 0;
              hash = Transmission.next(hash)) {
            left -= model.transmission().wait(hash, w, (int) left);
          }
          return left == 0;
        };
    return udf(draw, BooleanType).apply(replicate, sender, target, weight, infectiousDay);
  }

  private Luck luck(int replicate) {
    return new Luck(model.seed(), replicate);
  }
}

package org.cuteforce.spark;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.Locale;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Reads Parquet's plain values as what JSON shows for them. Bytes stay bytes, for Base64. */
final class ParquetValues {
  /** Six places, as Spark writes a time, and more only for nanoseconds. */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .appendPattern("[uuuu-MM-dd'T']HH:mm:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 6, 9, true)
          .appendPattern("[XXXXX]")
          .toFormatter(Locale.ROOT);

  private ParquetValues() {}

  static Object read(Group group, int field, int index, ZoneId zone) {
    PrimitiveType type = group.getType().getType(field).asPrimitiveType();
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> group.getBoolean(field, index);
      case FLOAT -> group.getFloat(field, index);
      case DOUBLE -> group.getDouble(field, index);
      case INT32 -> integer(group.getInteger(field, index), Integer.SIZE, meaning, zone);
      case INT64 -> integer(group.getLong(field, index), Long.SIZE, meaning, zone);
      case INT96 -> TIME.format(instant(group.getInt96(field, index)).atZone(zone));
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(group.getBinary(field, index), type);
    };
  }

  private static Object integer(
      long value, int bits, @Nullable LogicalTypeAnnotation meaning, ZoneId zone) {
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(value, decimal.getScale());
    } else if (meaning instanceof DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value).toString();
    } else if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return TIME.format(LocalTime.MIDNIGHT.plus(value, unit(time.getUnit())));
    } else if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      Instant instant = Instant.EPOCH.plus(value, unit(stamp.getUnit()));
      return TIME.format(
          stamp.isAdjustedToUTC()
              ? instant.atZone(zone)
              : instant.atOffset(ZoneOffset.UTC).toLocalDateTime());
    } else if (meaning instanceof IntLogicalTypeAnnotation kind && !kind.isSigned() && value < 0) {
      return BigInteger.valueOf(value).add(BigInteger.ONE.shiftLeft(bits));
    }
    return value;
  }

  private static ChronoUnit unit(LogicalTypeAnnotation.TimeUnit unit) {
    return ChronoUnit.valueOf(unit.name());
  }

  /** The old timestamp: the nanoseconds of a day, and its Julian number. */
  private static Instant instant(Binary stamp) {
    ByteBuffer bytes = ByteBuffer.wrap(stamp.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    long nanos = bytes.getLong();
    LocalDate day = LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, bytes.getInt());
    return day.atStartOfDay(ZoneOffset.UTC).toInstant().plusNanos(nanos);
  }

  private static Object bytes(Binary value, PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    if (Columns.isString(meaning)) {
      return value.toStringUsingUTF8();
    } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale());
    } else if (meaning instanceof UUIDLogicalTypeAnnotation) {
      return type.stringifier().stringify(value);
    } else if (meaning instanceof Float16LogicalTypeAnnotation) {
      return Float.valueOf(type.stringifier().stringify(value));
    }
    return value.getBytes();
  }
}

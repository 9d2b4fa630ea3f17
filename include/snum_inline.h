// The fast paths for numbers that are whole in their words. SPDX-License-Identifier: MIT OR Apache-2.0
//
// snum.h includes this unless SNUM_NO_INLINE is defined. Each macro gives exactly what the exported
// function of its name gives, and calls that function for every other case. As with getc, the name
// alone, or in parentheses, is still the function.
//
// Neither the caller's compiler flags nor its flush-to-zero mode can change an answer. No subnormal,
// infinity or NaN reaches a floating-point instruction here, and each sum, product or quotient is one
// instruction, on operands that the optimiser cannot see.

#ifndef SNUM_H
#error "include <snum.h>, not <snum_inline.h>"
#endif

#ifndef SNUM_INLINE_H
#define SNUM_INLINE_H

#if defined(__GNUC__)
#define SNUM_INLINE_ static inline __attribute__((always_inline, unused))
#define SNUM_LIKELY_(condition) __builtin_expect(!!(condition), 1)
#elif defined(_MSC_VER) && !defined(__clang__)
#define SNUM_INLINE_ static __forceinline
#define SNUM_LIKELY_(condition) (condition)
#else
#define SNUM_INLINE_ static inline
#define SNUM_LIKELY_(condition) (condition)
#endif

// Where GCC can, it calls the library through the GOT, which spares a jump.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 6 && defined(__ELF__)
#define SNUM_DIRECT_(name)                                                               \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wredundant-decls\"") \
  __typeof__(name) name __attribute__((noplt));                                          \
  _Pragma("GCC diagnostic pop")
#else
#define SNUM_DIRECT_(name)
#endif

// The x87 rounds twice, so there flonum arithmetic is left to the library.
#if (defined(__FLT_EVAL_METHOD__) && (__FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0)) || \
    (defined(__i386__) && !defined(__SSE2_MATH__)) || (defined(_M_IX86_FP) && _M_IX86_FP < 2)
#define SNUM_ROUNDS_ONCE_ false
#else
#define SNUM_ROUNDS_ONCE_ true
#endif

#define SNUM_SIGN_BIT_ (UINT64_C(1) << 63)

#ifdef __cplusplus
extern "C" {
#endif

// Fixnums. The word is 2n + 1, so the machine's overflow is the fixnum's.

SNUM_INLINE_ snum_t snum_word_(uint64_t bits) {
  snum_t value;
  value.bits = bits;
  return value;
}

SNUM_INLINE_ snum_t snum_from_bool_inline_(bool value) { return snum_word_(value ? SNUM_WORD_TRUE : SNUM_WORD_FALSE); }
SNUM_INLINE_ bool snum_is_immediate_(snum_t a) { return (a.bits & SNUM_WORD_BLOCK_MASK) != 0; }
SNUM_INLINE_ bool snum_is_fixnum_inline_(snum_t a) { return (a.bits & SNUM_WORD_FIXNUM_TAG) != 0; }
SNUM_INLINE_ bool snum_are_fixnums_(snum_t a, snum_t b) { return (a.bits & b.bits & SNUM_WORD_FIXNUM_TAG) != 0; }
SNUM_INLINE_ int64_t snum_untag_fixnum_(snum_t a) { return (int64_t)a.bits >> 1; }
SNUM_INLINE_ snum_t snum_tag_fixnum_(int64_t n) { return snum_word_((uint64_t)n << 1 | SNUM_WORD_FIXNUM_TAG); }

#if defined(__GNUC__) && defined(__SIZEOF_INT128__) && (__GNUC__ >= 5 || defined(__clang__))
SNUM_INLINE_ bool snum_add_fixnums_(snum_t a, snum_t b, int64_t *word) {
  return !__builtin_add_overflow((int64_t)a.bits, (int64_t)(b.bits - 1), word);
}

SNUM_INLINE_ bool snum_sub_fixnums_(snum_t a, snum_t b, int64_t *word) {
  return !__builtin_sub_overflow((int64_t)a.bits, (int64_t)(b.bits - 1), word);
}

SNUM_INLINE_ bool snum_mul_fixnums_(snum_t a, snum_t b, int64_t *word) {
  if (__builtin_mul_overflow((int64_t)(a.bits - 1), snum_untag_fixnum_(b), word)) return false;
  *word += 1;
  return true;
}
#else
SNUM_INLINE_ bool snum_add_fixnums_(snum_t a, snum_t b, int64_t *word) {
  uint64_t sum = a.bits + (b.bits - 1);
  *word = (int64_t)sum;
  return !((sum ^ a.bits) & (sum ^ b.bits) & SNUM_SIGN_BIT_);
}

SNUM_INLINE_ bool snum_sub_fixnums_(snum_t a, snum_t b, int64_t *word) {
  uint64_t difference = a.bits - (b.bits - 1);
  *word = (int64_t)difference;
  return !((difference ^ a.bits) & (a.bits ^ b.bits) & SNUM_SIGN_BIT_);
}

// Only when both words fit in 32 bits, with their signs.
SNUM_INLINE_ bool snum_mul_fixnums_(snum_t a, snum_t b, int64_t *word) {
  if (((a.bits + 0x80000000u) | (b.bits + 0x80000000u)) >> 32) return false;
  *word = (int64_t)(int32_t)(a.bits - 1) * ((int32_t)b.bits >> 1) + 1;
  return true;
}
#endif

// The divisor is not 0, nor the -1 by which the least fixnum overflows.
SNUM_INLINE_ bool snum_can_divide_(snum_t a, snum_t b) { return snum_are_fixnums_(a, b) && b.bits + 1 > 2; }

SNUM_INLINE_ snum_values snum_divide_fixnums_(snum_t a, snum_t b, bool floors) {
  int64_t n = snum_untag_fixnum_(a), d = snum_untag_fixnum_(b), quotient = n / d, remainder = n % d;
  int64_t steps_down = -(int64_t)(floors & (remainder != 0) & ((remainder ^ d) < 0));
  snum_values results;
  results.first = snum_tag_fixnum_(quotient + steps_down);
  results.second = snum_tag_fixnum_(remainder + (d & steps_down));
  return results;
}

// Ratios. The word has the numerator in its high half, and then the denominator, which is 0 in `1/0` and its kin.

SNUM_INLINE_ bool snum_is_word_ratio_(snum_t a) { return (a.bits & 0xf) == 4 && (uint32_t)a.bits != 4; }

// Such a word has the number's sign.
SNUM_INLINE_ bool snum_is_word_exact_(snum_t a) {
  return SNUM_LIKELY_(snum_is_fixnum_inline_(a)) || snum_is_word_ratio_(a);
}

// Flonums. `bits` are those of a double.

typedef union {
  double flonum;
  uint64_t bits;
} snum_double_;

SNUM_INLINE_ uint64_t snum_bits_of_(double flonum) {
  snum_double_ both;
  both.flonum = flonum;
  return both.bits;
}

SNUM_INLINE_ double snum_double_of_(uint64_t bits) {
  snum_double_ both;
  both.bits = bits;
  return both.flonum;
}

// Hides a value from the optimiser, which so cannot fuse or reorder the operations on either side.
SNUM_INLINE_ double snum_opaque_(double flonum) {
#if defined(__GNUC__) && defined(__SSE2_MATH__)
  __asm__ __volatile__("" : "+x"(flonum));
  return flonum;
#elif defined(__GNUC__) && defined(__aarch64__)
  __asm__ __volatile__("" : "+w"(flonum));
  return flonum;
#else
  volatile double hidden = flonum;
  return hidden;
#endif
}

SNUM_INLINE_ bool snum_is_word_flonum_(snum_t a) { return (a.bits & SNUM_WORD_FLONUM_MASK) == SNUM_WORD_FLONUM_TAG; }

// One more bit of the word marks the magnitudes from 2^-127 to 2^129.
SNUM_INLINE_ bool snum_is_middling_(snum_t a) { return (a.bits & 7) == (4 | SNUM_WORD_FLONUM_TAG); }

SNUM_INLINE_ uint64_t snum_untag_flonum_(snum_t a) {
  return (a.bits >> SNUM_WORD_FLONUM_ROTATION | a.bits << (64 - SNUM_WORD_FLONUM_ROTATION)) - SNUM_WORD_FLONUM_OFFSET;
}

// The word is a flonum's if `snum_is_plain_` holds of it.
SNUM_INLINE_ snum_t snum_tag_flonum_(double flonum) {
  uint64_t bits = snum_bits_of_(flonum) + SNUM_WORD_FLONUM_OFFSET;
  return snum_word_(bits << SNUM_WORD_FLONUM_ROTATION | bits >> (64 - SNUM_WORD_FLONUM_ROTATION));
}

// Bit 3 of the word is the sign.
SNUM_INLINE_ bool snum_is_flonum_zero_(snum_t a) { return (a.bits & ~UINT64_C(8)) == (SNUM_SIGN_BIT_ | 2); }
SNUM_INLINE_ bool snum_is_plain_(snum_t a) { return SNUM_LIKELY_(snum_is_middling_(a)) || snum_is_flonum_zero_(a); }

// A plain flonum, or a fixnum that a double holds exactly.
SNUM_INLINE_ bool snum_as_double_(snum_t a, double *flonum) {
  if (SNUM_LIKELY_(snum_is_middling_(a)) || (!snum_is_fixnum_inline_(a) && snum_is_flonum_zero_(a))) {
    *flonum = snum_double_of_(snum_untag_flonum_(a));
    return true;
  }
  if (!snum_is_fixnum_inline_(a) || (uint64_t)(((int64_t)a.bits >> 54) + 1) > 1) return false;
  *flonum = (double)((int64_t)a.bits >> 1);
  return true;
}

// Of a middling flonum.
SNUM_INLINE_ bool snum_is_whole_(uint64_t bits) {
  int exponent = (int)(bits >> 52 & 0x7ff) - 1023;
  return exponent >= 52 || (exponent >= 0 && bits << (12 + exponent) == 0);
}

// Fails where the opposite needs a block, and for NaN, which has no sign.
SNUM_INLINE_ bool snum_opposite_(snum_t a, snum_t *result) {
  if (SNUM_LIKELY_(snum_is_fixnum_inline_(a))) {
    result->bits = 2 - a.bits;
    return a.bits != (SNUM_SIGN_BIT_ | 1);
  }
  if (snum_is_plain_(a)) {
    result->bits = a.bits ^ 8;
    return true;
  }
  result->bits = (0 - (a.bits >> 32)) << 32 | (uint32_t)a.bits;
  return snum_is_word_ratio_(a) && a.bits >> 32 != 0x80000000u;
}

SNUM_INLINE_ bool snum_absolute_(snum_t a, snum_t *result) {
  uint64_t is_negative = snum_is_word_flonum_(a) ? a.bits >> 3 & 1 : a.bits >> 63;
  if (!snum_opposite_(a, result)) return false;
  result->bits = a.bits ^ ((a.bits ^ result->bits) & (0 - is_negative));
  return true;
}

// The procedures. Each runs its statements, and calls the library if they do not return. A block leaves early.

#define SNUM_OF_ONE_(type, name, ...)                               \
  SNUM_INLINE_ type name##_inline_(const snum_ctx *ctx, snum_t a) { \
    if (SNUM_LIKELY_(ctx) && snum_is_immediate_(a)) { __VA_ARGS__ } \
    return name(ctx, a);                                            \
  }                                                                 \
  SNUM_DIRECT_(name)
#define SNUM_OF_TWO_(type, name, ...)                                         \
  SNUM_INLINE_ type name##_inline_(const snum_ctx *ctx, snum_t a, snum_t b) { \
    if (SNUM_LIKELY_(ctx)) { __VA_ARGS__ }                                    \
    return name(ctx, a, b);                                                   \
  }                                                                           \
  SNUM_DIRECT_(name)
#define SNUM_UNARY_(name, ...) SNUM_MUST_USE SNUM_OF_ONE_(snum_t, name, __VA_ARGS__)
#define SNUM_BINARY_(name, ...) SNUM_MUST_USE SNUM_OF_TWO_(snum_t, name, __VA_ARGS__)
#define SNUM_CASE_(condition, result)         \
  if (SNUM_LIKELY_(condition)) return result;

// A type predicate, by its answers for an exact word and for the flonums that `known` admits.
#define SNUM_TYPE_(name, of_exact, known, of_flonum)                                                 \
  SNUM_OF_ONE_(bool, name, SNUM_CASE_(snum_is_word_exact_(a), of_exact) SNUM_CASE_(known, of_flonum) \
               if (a.bits == SNUM_WORD_FALSE) return false;)

SNUM_TYPE_(snum_is_number, true, snum_is_word_flonum_(a), true)
SNUM_TYPE_(snum_is_complex, true, snum_is_word_flonum_(a), true)
SNUM_TYPE_(snum_is_real, true, snum_is_plain_(a), true)
SNUM_TYPE_(snum_is_rational, true, snum_is_plain_(a), true)
SNUM_TYPE_(snum_is_integer, snum_is_fixnum_inline_(a), snum_is_middling_(a), snum_is_whole_(snum_untag_flonum_(a)))
SNUM_OF_ONE_(bool, snum_is_exact_integer, return snum_is_fixnum_inline_(a);)

#define SNUM_PREDICATE_(name, of_exact, known, of_flonum)                                \
  SNUM_UNARY_(name, SNUM_CASE_(snum_is_word_exact_(a), snum_from_bool_inline_(of_exact)) \
              SNUM_CASE_(known, snum_from_bool_inline_(of_flonum)))

SNUM_PREDICATE_(snum_is_exact, true, snum_is_word_flonum_(a), false)
SNUM_PREDICATE_(snum_is_inexact, false, snum_is_word_flonum_(a), true)
SNUM_PREDICATE_(snum_is_finite, true, snum_is_plain_(a), true)
SNUM_PREDICATE_(snum_is_infinite, false, snum_is_plain_(a), false)
SNUM_PREDICATE_(snum_is_nan, false, snum_is_plain_(a), false)
SNUM_PREDICATE_(snum_is_zero, a.bits == 1, snum_is_word_flonum_(a), snum_is_flonum_zero_(a))
SNUM_PREDICATE_(snum_is_positive, (int64_t)a.bits > 1, snum_is_plain_(a), (a.bits & 0xc) == 4)
SNUM_PREDICATE_(snum_is_negative, (int64_t)a.bits < 0, snum_is_plain_(a), (a.bits & 0xc) == 0xc)
SNUM_UNARY_(snum_is_odd, SNUM_CASE_(snum_is_fixnum_inline_(a), snum_from_bool_inline_((a.bits & 2) != 0)))
SNUM_UNARY_(snum_is_even, SNUM_CASE_(snum_is_fixnum_inline_(a), snum_from_bool_inline_((a.bits & 2) == 0)))

// Every number has one form, but a dialect may see a complex number's block as a flonum.
SNUM_OF_TWO_(bool, snum_is_eqv, SNUM_CASE_((a.bits | b.bits) & SNUM_WORD_FIXNUM_TAG, a.bits == b.bits)
             if (snum_is_immediate_(a) ? snum_is_word_ratio_(a) || (snum_is_word_flonum_(a) && snum_is_immediate_(b))
                                       : snum_is_word_ratio_(b)) return a.bits == b.bits;)

#define SNUM_WITH_DOUBLES_(a, b, ...)                                     \
  if (snum_is_immediate_(a) && snum_is_immediate_(b)) {                   \
    double x = 0;                                                         \
    double y = 0;                                                         \
    if (snum_as_double_(a, &x) && snum_as_double_(b, &y)) { __VA_ARGS__ } \
  }
#define SNUM_ORDER_OF_FIXNUMS_(op) ((int64_t)a.bits op(int64_t) b.bits)
#define SNUM_COMPARISON_(name, op, ...)                                                                      \
  SNUM_BINARY_(name, SNUM_CASE_(snum_are_fixnums_(a, b), snum_from_bool_inline_(SNUM_ORDER_OF_FIXNUMS_(op))) \
               SNUM_WITH_DOUBLES_(a, b, return snum_from_bool_inline_(x op y);) __VA_ARGS__)

SNUM_COMPARISON_(snum_eq, ==,
                 if (snum_is_immediate_(a) && snum_is_immediate_(b) && snum_is_word_exact_(a) && snum_is_word_exact_(b))
                   return snum_from_bool_inline_(a.bits == b.bits);)
SNUM_COMPARISON_(snum_lt, <, )
SNUM_COMPARISON_(snum_gt, >, )
SNUM_COMPARISON_(snum_le, <=, )
SNUM_COMPARISON_(snum_ge, >=, )

// A tie may be between two zeros, and is the library's.
#define SNUM_EXTREME_(name, op)                                                                                    \
  SNUM_BINARY_(name, SNUM_CASE_(snum_are_fixnums_(a, b), snum_word_(SNUM_ORDER_OF_FIXNUMS_(op) ? a.bits : b.bits)) \
               SNUM_WITH_DOUBLES_(a, b, SNUM_CASE_(x != y, snum_tag_flonum_(x op y ? x : y))))

SNUM_EXTREME_(snum_max, >)
SNUM_EXTREME_(snum_min, <)

#define SNUM_ON_DOUBLES_(a, op, b)                                                                               \
  if (SNUM_ROUNDS_ONCE_) {                                                                                       \
    SNUM_WITH_DOUBLES_(a, b, snum_t result = snum_tag_flonum_(snum_opaque_(snum_opaque_(x) op snum_opaque_(y))); \
                       SNUM_CASE_(snum_is_plain_(result), result))                                               \
  }
#define SNUM_ARITHMETIC_(a, op, b, on_fixnums)                      \
  if (SNUM_LIKELY_(snum_are_fixnums_(a, b))) {                      \
    int64_t word = 0;                                               \
    SNUM_CASE_(on_fixnums(a, b, &word), snum_word_((uint64_t)word)) \
  } else {                                                          \
    SNUM_ON_DOUBLES_(a, op, b)                                      \
  }

SNUM_BINARY_(snum_add, SNUM_ARITHMETIC_(a, +, b, snum_add_fixnums_))
SNUM_BINARY_(snum_sub, SNUM_ARITHMETIC_(a, -, b, snum_sub_fixnums_))
SNUM_BINARY_(snum_mul, SNUM_ARITHMETIC_(a, *, b, snum_mul_fixnums_))
SNUM_BINARY_(snum_accumulate_add, SNUM_ARITHMETIC_(a, +, b, snum_add_fixnums_))
SNUM_BINARY_(snum_accumulate_sub, SNUM_ARITHMETIC_(a, -, b, snum_sub_fixnums_))
SNUM_BINARY_(snum_accumulate_mul, SNUM_ARITHMETIC_(a, *, b, snum_mul_fixnums_))
SNUM_UNARY_(snum_square, SNUM_ARITHMETIC_(a, *, a, snum_mul_fixnums_))
SNUM_BINARY_(snum_div, if (!snum_are_fixnums_(a, b)) { SNUM_ON_DOUBLES_(a, /, b) })
SNUM_UNARY_(snum_reciprocal, if (snum_is_word_flonum_(a)) { SNUM_ON_DOUBLES_(snum_tag_fixnum_(1), /, a) })
SNUM_UNARY_(snum_negate, snum_t result; SNUM_CASE_(snum_opposite_(a, &result), result))
SNUM_UNARY_(snum_abs, snum_t result; SNUM_CASE_(snum_absolute_(a, &result), result))
SNUM_UNARY_(snum_magnitude, snum_t result; SNUM_CASE_(snum_absolute_(a, &result), result))

#define SNUM_DIVISION_(type, name, floors, part)                                                                      \
  SNUM_MUST_USE SNUM_OF_TWO_(type, name, SNUM_CASE_(snum_can_divide_(a, b), snum_divide_fixnums_(a, b, floors) part))

SNUM_DIVISION_(snum_t, snum_quotient, false, .first)
SNUM_DIVISION_(snum_t, snum_remainder, false, .second)
SNUM_DIVISION_(snum_t, snum_modulo, true, .second)
SNUM_DIVISION_(snum_t, snum_truncate_quotient, false, .first)
SNUM_DIVISION_(snum_t, snum_truncate_remainder, false, .second)
SNUM_DIVISION_(snum_t, snum_floor_quotient, true, .first)
SNUM_DIVISION_(snum_t, snum_floor_remainder, true, .second)
SNUM_DIVISION_(snum_values, snum_truncate_div, false, )
SNUM_DIVISION_(snum_values, snum_floor_div, true, )

#define SNUM_KEEPS_(name, condition) SNUM_UNARY_(name, SNUM_CASE_(condition, a))

SNUM_KEEPS_(snum_floor, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_ceiling, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_truncate, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_round, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_exact_floor, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_exact_ceiling, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_exact_truncate, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_exact_round, snum_is_fixnum_inline_(a))
SNUM_KEEPS_(snum_exact, snum_is_word_exact_(a))
SNUM_KEEPS_(snum_inexact_to_exact, snum_is_word_exact_(a))
SNUM_KEEPS_(snum_real_part, snum_is_word_flonum_(a) || snum_is_word_exact_(a))
SNUM_UNARY_(snum_imag_part, SNUM_CASE_(snum_is_word_exact_(a), snum_tag_fixnum_(0)))
SNUM_UNARY_(snum_inexact, double x = 0; SNUM_CASE_(snum_as_double_(a, &x), snum_tag_flonum_(x)))
SNUM_UNARY_(snum_exact_to_inexact, double x = 0; SNUM_CASE_(snum_as_double_(a, &x), snum_tag_flonum_(x)))
SNUM_UNARY_(snum_numerator, SNUM_CASE_(snum_is_fixnum_inline_(a), a)
            SNUM_CASE_(snum_is_word_ratio_(a), snum_tag_fixnum_((int64_t)a.bits >> 32)))
SNUM_UNARY_(snum_denominator, SNUM_CASE_(snum_is_fixnum_inline_(a), snum_tag_fixnum_(1))
            SNUM_CASE_(snum_is_word_ratio_(a), snum_tag_fixnum_((uint32_t)a.bits >> 4)))

#define SNUM_LOGIC_(name, word)                                                                      \
  SNUM_BINARY_(name, SNUM_CASE_(snum_are_fixnums_(a, b), snum_word_((word) | SNUM_WORD_FIXNUM_TAG)))
#define SNUM_BIT_TEST_(name, known, truth)                                                          \
  SNUM_BINARY_(name, SNUM_CASE_(snum_are_fixnums_(a, b) && (known), snum_from_bool_inline_(truth)))

SNUM_UNARY_(snum_bitwise_not, SNUM_CASE_(snum_is_fixnum_inline_(a), snum_word_(0 - a.bits)))
SNUM_LOGIC_(snum_bitwise_and, a.bits & b.bits)
SNUM_LOGIC_(snum_bitwise_ior, a.bits | b.bits)
SNUM_LOGIC_(snum_bitwise_xor, a.bits ^ b.bits)
SNUM_LOGIC_(snum_bitwise_eqv, ~(a.bits ^ b.bits))
SNUM_LOGIC_(snum_bitwise_nand, ~(a.bits & b.bits))
SNUM_LOGIC_(snum_bitwise_nor, ~(a.bits | b.bits))
SNUM_LOGIC_(snum_bitwise_andc1, ~a.bits & b.bits)
SNUM_LOGIC_(snum_bitwise_andc2, a.bits & ~b.bits)
SNUM_LOGIC_(snum_bitwise_orc1, ~a.bits | b.bits)
SNUM_LOGIC_(snum_bitwise_orc2, a.bits | ~b.bits)
SNUM_BIT_TEST_(snum_is_any_bit_set, true, (a.bits & b.bits) != 1)
SNUM_BIT_TEST_(snum_is_every_bit_set, true, (a.bits & b.bits) == a.bits)
SNUM_BIT_TEST_(snum_is_bit_set, a.bits < 128, (snum_untag_fixnum_(b) >> snum_untag_fixnum_(a) & 1) != 0)

// One of the two shifts is by nothing.
SNUM_BINARY_(snum_arithmetic_shift, if (SNUM_LIKELY_(snum_are_fixnums_(a, b) && b.bits + 126 < 254)) {
  int64_t count = snum_untag_fixnum_(b);
  int64_t left = count & ~(count >> 63);
  int64_t word = (int64_t)((a.bits - 1) << left);
  SNUM_CASE_(word >> left == (int64_t)(a.bits - 1), snum_word_((uint64_t)(word >> (left - count)) | 1))
})

// These have no inline path, but are over so soon that the jump shows.
SNUM_DIRECT_(snum_eqv_hash)
SNUM_DIRECT_(snum_angle)
SNUM_DIRECT_(snum_make_rectangular)
SNUM_DIRECT_(snum_bit_count)
SNUM_DIRECT_(snum_integer_length)
SNUM_DIRECT_(snum_bit_field)
SNUM_DIRECT_(snum_sqrt)
SNUM_DIRECT_(snum_ceiling_div)
SNUM_DIRECT_(snum_ceiling_quotient)
SNUM_DIRECT_(snum_ceiling_remainder)
SNUM_DIRECT_(snum_round_div)
SNUM_DIRECT_(snum_round_quotient)
SNUM_DIRECT_(snum_round_remainder)
SNUM_DIRECT_(snum_euclidean_div)
SNUM_DIRECT_(snum_euclidean_quotient)
SNUM_DIRECT_(snum_euclidean_remainder)
SNUM_DIRECT_(snum_balanced_div)
SNUM_DIRECT_(snum_balanced_quotient)
SNUM_DIRECT_(snum_balanced_remainder)
SNUM_DIRECT_(snum_r6rs_div)
SNUM_DIRECT_(snum_r6rs_mod)
SNUM_DIRECT_(snum_r6rs_div_and_mod)
SNUM_DIRECT_(snum_r6rs_div0)
SNUM_DIRECT_(snum_r6rs_mod0)
SNUM_DIRECT_(snum_r6rs_div0_and_mod0)
SNUM_DIRECT_(snum_nat_compare)
SNUM_DIRECT_(snum_nat_add)
SNUM_DIRECT_(snum_nat_sub)
SNUM_DIRECT_(snum_nat_add_limb)
SNUM_DIRECT_(snum_nat_sub_limb)
SNUM_DIRECT_(snum_nat_mul_limb)
SNUM_DIRECT_(snum_nat_shift_left)
SNUM_DIRECT_(snum_nat_shift_right)
SNUM_DIRECT_(snum_nat_mul)
SNUM_DIRECT_(snum_nat_square)
SNUM_DIRECT_(snum_nat_div)
SNUM_DIRECT_(snum_nat_quotient)
SNUM_DIRECT_(snum_nat_sqrt)

// Handles and conversions.

SNUM_DIRECT_(snum_retain)
SNUM_DIRECT_(snum_release)
SNUM_DIRECT_(snum_from_f64)
SNUM_DIRECT_(snum_to_f64)

SNUM_INLINE_ snum_t snum_retain_inline_(snum_t value) { return snum_is_immediate_(value) ? value : snum_retain(value); }

SNUM_INLINE_ void snum_release_inline_(snum_t value) {
  if (!snum_is_immediate_(value)) snum_release(value);
}

SNUM_INLINE_ const void *snum_block_inline_(snum_t value) {
  return (const void *)(uintptr_t)(snum_is_immediate_(value) ? 0 : value.bits);
}

SNUM_INLINE_ bool snum_is_flonum_inline_(snum_t value) {
  return snum_is_immediate_(value) ? snum_is_word_flonum_(value) : snum_is_flonum(value);
}

SNUM_INLINE_ bool snum_is_true_inline_(snum_t value) { return value.bits == SNUM_WORD_TRUE; }

SNUM_INLINE_ bool snum_is_false_inline_(snum_t value) { return value.bits == SNUM_WORD_FALSE; }

SNUM_INLINE_ bool snum_is_error_inline_(snum_t value) {
  return (value.bits & SNUM_WORD_ERROR_MASK) == SNUM_WORD_ERROR_TAG || value.bits == 0;
}

SNUM_MUST_USE SNUM_INLINE_ snum_t snum_from_i64_inline_(const snum_ctx *ctx, int64_t value) {
  SNUM_CASE_(ctx && value >= SNUM_FIXNUM_MIN && value <= SNUM_FIXNUM_MAX, snum_tag_fixnum_(value))
  return snum_from_i64(ctx, value);
}

SNUM_MUST_USE SNUM_INLINE_ snum_t snum_from_f64_inline_(const snum_ctx *ctx, double value) {
  snum_t result = snum_tag_flonum_(value);
  return SNUM_LIKELY_(ctx && snum_is_plain_(result)) ? result : snum_from_f64(ctx, value);
}

SNUM_MUST_USE SNUM_INLINE_ snum_status snum_to_i64_inline_(const snum_ctx *ctx, snum_t value, int64_t *out) {
  if (!SNUM_LIKELY_(ctx && out && snum_is_fixnum_inline_(value))) return snum_to_i64(ctx, value, out);
  *out = snum_untag_fixnum_(value);
  return SNUM_OK;
}

SNUM_MUST_USE SNUM_INLINE_ snum_status snum_to_f64_inline_(const snum_ctx *ctx, snum_t value, double *out) {
  SNUM_CASE_(ctx && out && snum_as_double_(value, out), SNUM_OK)
  return snum_to_f64(ctx, value, out);
}

#ifdef __cplusplus
}  // extern "C"
#endif

#undef SNUM_ARITHMETIC_
#undef SNUM_BINARY_
#undef SNUM_BIT_TEST_
#undef SNUM_CASE_
#undef SNUM_COMPARISON_
#undef SNUM_DIRECT_
#undef SNUM_DIVISION_
#undef SNUM_EXTREME_
#undef SNUM_INLINE_
#undef SNUM_KEEPS_
#undef SNUM_LIKELY_
#undef SNUM_LOGIC_
#undef SNUM_OF_ONE_
#undef SNUM_OF_TWO_
#undef SNUM_ON_DOUBLES_
#undef SNUM_ORDER_OF_FIXNUMS_
#undef SNUM_PREDICATE_
#undef SNUM_ROUNDS_ONCE_
#undef SNUM_SIGN_BIT_
#undef SNUM_TYPE_
#undef SNUM_UNARY_
#undef SNUM_WITH_DOUBLES_

#define snum_from_bool(...) snum_from_bool_inline_(__VA_ARGS__)
#define snum_is_fixnum(...) snum_is_fixnum_inline_(__VA_ARGS__)
#define snum_is_number(...) snum_is_number_inline_(__VA_ARGS__)
#define snum_is_complex(...) snum_is_complex_inline_(__VA_ARGS__)
#define snum_is_real(...) snum_is_real_inline_(__VA_ARGS__)
#define snum_is_rational(...) snum_is_rational_inline_(__VA_ARGS__)
#define snum_is_integer(...) snum_is_integer_inline_(__VA_ARGS__)
#define snum_is_exact_integer(...) snum_is_exact_integer_inline_(__VA_ARGS__)
#define snum_is_exact(...) snum_is_exact_inline_(__VA_ARGS__)
#define snum_is_inexact(...) snum_is_inexact_inline_(__VA_ARGS__)
#define snum_is_finite(...) snum_is_finite_inline_(__VA_ARGS__)
#define snum_is_infinite(...) snum_is_infinite_inline_(__VA_ARGS__)
#define snum_is_nan(...) snum_is_nan_inline_(__VA_ARGS__)
#define snum_is_zero(...) snum_is_zero_inline_(__VA_ARGS__)
#define snum_is_positive(...) snum_is_positive_inline_(__VA_ARGS__)
#define snum_is_negative(...) snum_is_negative_inline_(__VA_ARGS__)
#define snum_is_odd(...) snum_is_odd_inline_(__VA_ARGS__)
#define snum_is_even(...) snum_is_even_inline_(__VA_ARGS__)
#define snum_is_eqv(...) snum_is_eqv_inline_(__VA_ARGS__)
#define snum_eq(...) snum_eq_inline_(__VA_ARGS__)
#define snum_lt(...) snum_lt_inline_(__VA_ARGS__)
#define snum_gt(...) snum_gt_inline_(__VA_ARGS__)
#define snum_le(...) snum_le_inline_(__VA_ARGS__)
#define snum_ge(...) snum_ge_inline_(__VA_ARGS__)
#define snum_max(...) snum_max_inline_(__VA_ARGS__)
#define snum_min(...) snum_min_inline_(__VA_ARGS__)
#define snum_add(...) snum_add_inline_(__VA_ARGS__)
#define snum_sub(...) snum_sub_inline_(__VA_ARGS__)
#define snum_mul(...) snum_mul_inline_(__VA_ARGS__)
#define snum_accumulate_add(...) snum_accumulate_add_inline_(__VA_ARGS__)
#define snum_accumulate_sub(...) snum_accumulate_sub_inline_(__VA_ARGS__)
#define snum_accumulate_mul(...) snum_accumulate_mul_inline_(__VA_ARGS__)
#define snum_square(...) snum_square_inline_(__VA_ARGS__)
#define snum_div(...) snum_div_inline_(__VA_ARGS__)
#define snum_reciprocal(...) snum_reciprocal_inline_(__VA_ARGS__)
#define snum_negate(...) snum_negate_inline_(__VA_ARGS__)
#define snum_abs(...) snum_abs_inline_(__VA_ARGS__)
#define snum_magnitude(...) snum_magnitude_inline_(__VA_ARGS__)
#define snum_quotient(...) snum_quotient_inline_(__VA_ARGS__)
#define snum_remainder(...) snum_remainder_inline_(__VA_ARGS__)
#define snum_modulo(...) snum_modulo_inline_(__VA_ARGS__)
#define snum_truncate_quotient(...) snum_truncate_quotient_inline_(__VA_ARGS__)
#define snum_truncate_remainder(...) snum_truncate_remainder_inline_(__VA_ARGS__)
#define snum_floor_quotient(...) snum_floor_quotient_inline_(__VA_ARGS__)
#define snum_floor_remainder(...) snum_floor_remainder_inline_(__VA_ARGS__)
#define snum_truncate_div(...) snum_truncate_div_inline_(__VA_ARGS__)
#define snum_floor_div(...) snum_floor_div_inline_(__VA_ARGS__)
#define snum_floor(...) snum_floor_inline_(__VA_ARGS__)
#define snum_ceiling(...) snum_ceiling_inline_(__VA_ARGS__)
#define snum_truncate(...) snum_truncate_inline_(__VA_ARGS__)
#define snum_round(...) snum_round_inline_(__VA_ARGS__)
#define snum_exact_floor(...) snum_exact_floor_inline_(__VA_ARGS__)
#define snum_exact_ceiling(...) snum_exact_ceiling_inline_(__VA_ARGS__)
#define snum_exact_truncate(...) snum_exact_truncate_inline_(__VA_ARGS__)
#define snum_exact_round(...) snum_exact_round_inline_(__VA_ARGS__)
#define snum_exact(...) snum_exact_inline_(__VA_ARGS__)
#define snum_inexact_to_exact(...) snum_inexact_to_exact_inline_(__VA_ARGS__)
#define snum_real_part(...) snum_real_part_inline_(__VA_ARGS__)
#define snum_imag_part(...) snum_imag_part_inline_(__VA_ARGS__)
#define snum_inexact(...) snum_inexact_inline_(__VA_ARGS__)
#define snum_exact_to_inexact(...) snum_exact_to_inexact_inline_(__VA_ARGS__)
#define snum_numerator(...) snum_numerator_inline_(__VA_ARGS__)
#define snum_denominator(...) snum_denominator_inline_(__VA_ARGS__)
#define snum_bitwise_not(...) snum_bitwise_not_inline_(__VA_ARGS__)
#define snum_bitwise_and(...) snum_bitwise_and_inline_(__VA_ARGS__)
#define snum_bitwise_ior(...) snum_bitwise_ior_inline_(__VA_ARGS__)
#define snum_bitwise_xor(...) snum_bitwise_xor_inline_(__VA_ARGS__)
#define snum_bitwise_eqv(...) snum_bitwise_eqv_inline_(__VA_ARGS__)
#define snum_bitwise_nand(...) snum_bitwise_nand_inline_(__VA_ARGS__)
#define snum_bitwise_nor(...) snum_bitwise_nor_inline_(__VA_ARGS__)
#define snum_bitwise_andc1(...) snum_bitwise_andc1_inline_(__VA_ARGS__)
#define snum_bitwise_andc2(...) snum_bitwise_andc2_inline_(__VA_ARGS__)
#define snum_bitwise_orc1(...) snum_bitwise_orc1_inline_(__VA_ARGS__)
#define snum_bitwise_orc2(...) snum_bitwise_orc2_inline_(__VA_ARGS__)
#define snum_is_any_bit_set(...) snum_is_any_bit_set_inline_(__VA_ARGS__)
#define snum_is_every_bit_set(...) snum_is_every_bit_set_inline_(__VA_ARGS__)
#define snum_is_bit_set(...) snum_is_bit_set_inline_(__VA_ARGS__)
#define snum_arithmetic_shift(...) snum_arithmetic_shift_inline_(__VA_ARGS__)
#define snum_retain(...) snum_retain_inline_(__VA_ARGS__)
#define snum_release(...) snum_release_inline_(__VA_ARGS__)
#define snum_block(...) snum_block_inline_(__VA_ARGS__)
#define snum_is_flonum(...) snum_is_flonum_inline_(__VA_ARGS__)
#define snum_is_true(...) snum_is_true_inline_(__VA_ARGS__)
#define snum_is_false(...) snum_is_false_inline_(__VA_ARGS__)
#define snum_is_error(...) snum_is_error_inline_(__VA_ARGS__)
#define snum_from_i64(...) snum_from_i64_inline_(__VA_ARGS__)
#define snum_from_f64(...) snum_from_f64_inline_(__VA_ARGS__)
#define snum_to_i64(...) snum_to_i64_inline_(__VA_ARGS__)
#define snum_to_f64(...) snum_to_f64_inline_(__VA_ARGS__)

#endif

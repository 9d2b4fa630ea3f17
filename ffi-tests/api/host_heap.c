// Results in a host's heap, under a collector that frees the arguments and moves the pending value at
// every allocation.
#include <stdlib.h>
#include <string.h>

#include "harness.h"

enum { MOST_ARGUMENTS = 4 };

typedef struct {
  void *blocks[MOST_ARGUMENTS + 2];
  size_t count;
  // The allocations that will succeed.
  size_t allowance;
} heap;

static snum_t copy_into(heap *host, snum_t value) {
  if (!snum_block(value)) return value;
  void *block = host->blocks[host->count++] = malloc(snum_block_size(value));
  return snum_from_block(memcpy(block, snum_block(value), snum_block_size(value)));
}

static void collect(heap *host, snum_t *root) {
  heap old = *host;
  host->count = 0;
  *root = copy_into(host, *root);
  while (old.count > 0) free(old.blocks[--old.count]);
}

static void *allocate(void *user_data, size_t size, snum_t *pending) {
  heap *host = user_data;
  collect(host, pending);
  if (host->allowance == 0) return NULL;
  host->allowance--;
  return host->blocks[host->count++] = malloc(size);
}

static void check_placed(const snum_ctx *plain, const char *name, snum_t got, snum_t want) {
  check(is_same(plain, got, want) && snum_heap_size(got) == 0, "%s in the host's heap", name);
  snum_release(want);
}

static void on_arguments(const snum_ctx *plain, const snum_ctx *hosted, heap *host, const snum_procedure *procedure,
                         const snum_t *args, size_t count) {
  if (count < snum_procedure_min_args(procedure) || count > snum_procedure_max_args(procedure)) return;
  snum_t nothing = snum_from_bool(false), moved[MOST_ARGUMENTS];
  snum_values want = snum_apply(plain, procedure, args, count);
  size_t needed = (size_t)(snum_block(want.first) != NULL) + (snum_block(want.second) != NULL);
  for (size_t allowance = 0; allowance <= needed; allowance++) {
    for (size_t i = 0; i < count; i++) moved[i] = copy_into(host, args[i]);
    host->allowance = allowance;
    snum_values got = snum_apply(hosted, procedure, moved, count);
    if (allowance < needed) {
      CHECK(fails_with(got.first, SNUM_ERROR_OUT_OF_MEMORY) && fails_with(got.second, SNUM_ERROR_OUT_OF_MEMORY));
    } else {
      check_placed(plain, snum_procedure_name(procedure), got.first, want.first);
      check_placed(plain, snum_procedure_name(procedure), got.second, want.second);
    }
    collect(host, &nothing);
  }
}

// Under a context with no allocator, a result never shares the host's block.
static void results_do_not_borrow(const snum_ctx *plain, heap *host) {
  snum_t nothing = snum_from_bool(false), big = evaluate(plain, "(expt 10 30)"), hosts = copy_into(host, big);
  snum_release(snum_retain(hosts));
  snum_release(hosts);
  snum_t results[] = {snum_abs(plain, hosts), snum_copy(plain, hosts), snum_max_n(plain, &hosts, 1),
                      snum_accumulate_add(plain, hosts, snum_from_i64(plain, 0))};
  collect(host, &nothing);
  snum_release(big);
  for (size_t i = 0; i < COUNT(results); i++) CHECK(prints_as(plain, results[i], "1000000000000000000000000000000"));
}

// The copy into the heap goes by the result's length and by the room that it was built in.
static void every_length_arrives_whole(const snum_ctx *plain, const snum_ctx *hosted, heap *host) {
  uint64_t limbs[40];
  snum_t nothing = snum_from_bool(false);
  for (size_t i = 0; i < COUNT(limbs); i++) limbs[i] = UINT64_C(0x9e3779b97f4a7c15) * (i + 1);
  for (size_t room = 1; room <= COUNT(limbs); room++)
    for (size_t length = 1; length <= room; length++) {
      snum_view views[2];
      snum_t whole = snum_view_limbs(&views[0], false, limbs, room), low = snum_view_limbs(&views[1], false, limbs, length);
      snum_t high = snum_sub(plain, whole, low);
      host->allowance = 1;
      CHECK(snum_is_eqv(plain, snum_sub(hosted, whole, high), low));
      snum_release(high);
      collect(host, &nothing);
    }
}

static void *misalign(void *user_data, size_t size, snum_t *pending) {
  (void)size, (void)pending;
  return (char *)user_data + 1;
}

void run_tests(void) {
  static const char *const OPERANDS[] = {"3",     "(expt 7 100)", "(- (expt 3 50))", "(expt 2/3 70)",
                                         "1e100", "3+4i",         "1.5-2.5i"};
  heap host = {{0}, 0, 0};
  for (snum_dialect dialect = 0; dialect < DIALECT_COUNT; dialect++) {
    const snum_ctx *plain = contexts[dialect];
    snum_ctx *hosted = snum_ctx_new(dialect);
    CHECK(snum_ctx_set_allocator(hosted, allocate, &host) == SNUM_OK);
    for (size_t i = 0; i < COUNT(OPERANDS) * COUNT(OPERANDS); i++) {
      snum_t args[] = {evaluate(plain, OPERANDS[i % COUNT(OPERANDS)]), evaluate(plain, OPERANDS[i / COUNT(OPERANDS)])};
      snum_t low = snum_from_i64(plain, 3), high = snum_from_i64(plain, 200);
      const snum_procedure *row;
      for (size_t index = 0; (row = any_procedure_at(index)); index++) {
        for (size_t count = i < COUNT(OPERANDS) ? 0 : 2; count <= 2; count++)
          on_arguments(plain, hosted, &host, row, args, count);
        on_arguments(plain, hosted, &host, row, (snum_t[]){args[0], low, args[1]}, 3);
        on_arguments(plain, hosted, &host, row, (snum_t[]){args[0], args[1], args[0]}, 3);
        on_arguments(plain, hosted, &host, row, (snum_t[]){args[0], args[1], low, high}, 4);
        on_arguments(plain, hosted, &host, row, (snum_t[]){args[0], low, high, args[1]}, 4);
      }
      snum_release(args[0]);
      snum_release(args[1]);
    }
    every_length_arrives_whole(plain, hosted, &host);
    results_do_not_borrow(plain, &host);
    snum_ctx_set_allocator(hosted, misalign, &host);
    CHECK(fails_with(snum_from_u64(hosted, UINT64_MAX), SNUM_ERROR_MISALIGNED));
    snum_ctx_free(hosted);
  }
}

# The C harnesses. Each is built with the inline fast paths and without them.

FFI := $(BUILD)/ffi-tests
# They are compiled as one file, since not every linker can join objects. The first sets the feature macros.
FFI_SUPPORT := ffi-tests/support/harness.c ffi-tests/support/evaluate.c
FFI_NAMES := $(patsubst ffi-tests/%.c,%,$(wildcard ffi-tests/abi/*.c ffi-tests/api/*.c ffi-tests/cases/*.c))
FFI_HEADERS := $(HEADERS) $(wildcard ffi-tests/support/*.h) ffi-tests/abi/released.h ffi-tests/api/stored_samples.h
FFI_COMPILE = $(COMPILE) -g -Iffi-tests/support $(SMALL_STACK_FLAGS)

FFI_FLAGS_inline :=
FFI_FLAGS_exported := -DSNUM_NO_INLINE
FFI_FLAGS_sanitized := -fsanitize=address,undefined -fno-sanitize-recover=all

# The first variant links libsnum.a, and the others the shared library where there is one.
ffi_is_shared = $(if $(SONAME),$(filter-out inline,$1))
ffi_library = $(BUILD)/$(if $(call ffi_is_shared,$1),$(LINK_NAME),libsnum.a)
ffi_link = $(if $(call ffi_is_shared,$1),$(LINK_SHARED),$(LINK_STATIC)) -lm $(THREAD_FLAGS)

# Apple's linker has no --wrap.
FFI_WRAPPED := $(if $(filter macos,$(SYSTEM)),,out_of_memory)
# ffi_programs(variant)
ffi_programs = $(patsubst %,$(FFI)/$(1)/%$(EXE),$(FFI_NAMES) $(FFI_WRAPPED))

define FFI_VARIANT
$(FFI)/$(1)/support.o: $(FFI_SUPPORT) $(FFI_HEADERS)
	@mkdir -p $$(@D)/abi $$(@D)/api $$(@D)/cases
	printf '#include "%s"\n' $(notdir $(FFI_SUPPORT)) \
	  | $$(COMPILE_ONLY) -g -Iffi-tests/support $(FFI_FLAGS_$(1)) -c -o $$@ -x c -

$(FFI)/$(1)/%$(EXE): ffi-tests/%.c $(FFI)/$(1)/support.o $(call ffi_library,$(1))
	@$$(FFI_COMPILE) $(FFI_FLAGS_$(1)) -o $$@ $$(filter %.c %.o,$$^) $$(call ffi_link,$(1))

$(FFI)/$(1)/out_of_memory$(EXE): ffi-tests/out_of_memory.c $(FFI)/$(1)/support.o $(BUILD)/libsnum.a
	@$$(FFI_COMPILE) $(FFI_FLAGS_$(1)) -o $$@ $$^ $(STATIC_LIBS) $(THREAD_FLAGS) \
	  -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free
endef
$(foreach variant,inline exported sanitized,$(eval $(call FFI_VARIANT,$(variant))))

$(FFI)/unload: ffi-tests/unload.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -o $@ $< $(filter -ldl,$(STATIC_LIBS)) -pthread

$(FFI)/transcript$(EXE): ffi-tests/transcript.c $(HEADERS) $(BUILD)/libsnum.a
	@mkdir -p $(@D)
	$(COMPILE) -o $@ $< $(LINK_STATIC)

# The text that every target and every set of kernels must print alike.
$(BUILD)/transcript.txt: $(FFI)/transcript$(EXE)
	$(RUN) $< >$@

$(BUILD)/first $(BUILD)/own_limbs: $(BUILD)/%: c-examples/%.c $(HEADERS) $(BUILD)/$(LINK_NAME)
	$(COMPILE) -o $@ $< $(LINK_SHARED)

# ffi_run(programs, prefix)
ffi_run = status=0; for program in $(1); do printf '%s: ' "$${program\#$(FFI)/}"; \
  $(2) $$program || { echo "FAILED with status $$?"; status=1; }; done; exit $$status

VALGRIND := valgrind -q --error-exitcode=99 --leak-check=full --show-leak-kinds=all --errors-for-leak-kinds=all

.PHONY: test-rust test-ffi test-header test-inline-flags test-first test-own-limbs test-unwind test-calculator test-valgrind test-sanitizers
test: test-rust test-ffi test-header test-inline-flags test-first test-own-limbs test-unwind test-calculator

test-rust:
	$(RUN_CARGO) test --locked --features '$(FEATURES)' --target-dir '$(TARGET_DIR)'

FFI_SECOND := $(call ffi_programs,exported)
# Under an emulator, a few harnesses are enough to show that the second way of linking works.
ifneq ($(RUN),)
FFI_SECOND := $(filter $(addprefix $(FFI)/exported/,abi/% cases/arithmetic% api/ownership%),$(FFI_SECOND))
endif
FFI_UNLOAD := $(if $(and $(SONAME),$(filter linux freebsd,$(SYSTEM))),$(FFI)/unload)

.PHONY: ffi-build test-harnesses test-symbols test-released test-same-text
ffi-build: $(call ffi_programs,inline) $(FFI_SECOND) $(FFI_UNLOAD) all

test-harnesses: $(call ffi_programs,inline)
	@$(call ffi_run,$^,$(RUN))

test-ffi: ffi-build test-harnesses test-symbols
	@$(call ffi_run,$(FFI_SECOND),$(RUN))
	@$(if $(FFI_WRAPPED),,echo 'skipped: failed allocations, since the linker cannot wrap malloc')
	@$(if $(FFI_UNLOAD),printf 'unload: '; $(RUN) $(FFI_UNLOAD) $(BUILD)/$(SONAME), \
	  echo 'skipped: unloading, since there is no ELF shared library')

test-symbols: all
	@printf 'symbols: '; $(call shell_settings,FORMAT SONAME NM READELF OBJDUMP) ffi-tests/abi/symbols.sh $(BUILD)

# Compares this build's transcript with another's.
SAME_AS ?= build
test-same-text: $(BUILD)/transcript.txt
	@ffi-tests/same_text.sh $(SAME_AS)/transcript.txt $<

test-released: all $(if $(guile_LACK),,guile)
	@$(call shell_settings,BUILD CARGO MAKE TARGET_DIR GUILE guile_LACK REQUIRE_TOOLS) ffi-tests/released.sh

test-header:
	@for flag in -USNUM_NO_INLINE -DSNUM_NO_INLINE; do \
	  $(CC) -std=c99 -Wall -Wextra -pedantic -Wconversion -Werror $$flag -fsyntax-only -x c include/snum.h || exit 1; \
	  if command -v $(firstword $(CXX)) >/dev/null || [ -n '$(REQUIRE_TOOLS)' ]; then \
	    $(CXX) -std=c++17 -Wall -Wextra -pedantic -Werror $$flag -fsyntax-only -Iinclude -x c++ c-examples/first.c || exit 1; \
	  else echo "skipped: the header as C++, since $(CXX) is missing"; fi; \
	done

test-inline-flags: $(FFI)/inline/support.o | $(BUILD)/$(LINK_NAME)
	@REQUIRE_TOOLS='$(REQUIRE_TOOLS)' ffi-tests/inline_flags.sh $(FFI)/flags $< $(LINK_SHARED) -lm -pthread

# The README shows the program, and the program's comments show its output.
test-first: $(BUILD)/first
	sed -n '/^```c$$/,/^```$$/p' README.md | sed '1d;$$d' | diff - c-examples/first.c
	sed -n 's|^  show(.*// ||p' c-examples/first.c >$(BUILD)/first.expected
	$(BUILD)/first | diff - $(BUILD)/first.expected

$(FFI)/unwind: ffi-tests/unwind.c $(HEADERS) $(BUILD)/libsnum.a
	@mkdir -p $(@D)
	$(COMPILE) -fasynchronous-unwind-tables -o $@ $< $(LINK_STATIC)

FFI_UNWIND := $(if $(TARGET),,$(if $(shell getconf GNU_LIBC_VERSION 2>/dev/null),$(FFI)/unwind))
test-unwind: $(FFI_UNWIND)
	@$(if $<,printf 'unwind: '; $<,echo 'skipped: unwinding through the kernels, which needs a native glibc')

test-own-limbs: $(BUILD)/own_limbs
	sed -n 's|^  show(.*// ||p' c-examples/own_limbs.c >$<.expected
	$< | diff - $<.expected

test-calculator: $(BUILD)/snum-calc
	@printf 'calculator: '; ffi-tests/calculator.sh $(BUILD)

test-valgrind: $(call ffi_programs,inline) $(FFI)/unload all
	@$(call ffi_run,$(call ffi_programs,inline),$(VALGRIND))
	@printf 'unload: '; $(VALGRIND) $(FFI)/unload $(BUILD)/libsnum.so

test-sanitizers: $(call ffi_programs,sanitized)
	@$(call ffi_run,$^)

# Builds the library, every test here and every C example, and runs them: make -C tests/c
#
#   CC, CFLAGS, LDFLAGS, AR   as usual
#   BUILD                     the folder for this combination of them
#   RUN                       what starts a program: an emulator, say
#   PREBUILT                  a librotlib.a to test, in place of building one
#   EXPECT                    the instruction set that the library must choose
#
# The targets `threads`, `stack`, `registers` and `huge_batch` run the tests in special/.

ROOT := ../..
BUILD ?= $(ROOT)/build/c/default
CFLAGS ?= -O2
WARNINGS ?= -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion \
	-Wmissing-prototypes -Wvla

SOURCES := $(sort $(shell cd $(ROOT) && find csrc -name '*.c' -not -path 'csrc/bindings/*'))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
LIBRARY := $(BUILD)/librotlib.a
TESTS := $(patsubst %.c,$(BUILD)/tests/c/%$(EXE),$(wildcard *.c))
EXAMPLES := $(patsubst $(ROOT)/%.c,$(BUILD)/%$(EXE),$(wildcard $(ROOT)/examples/*.c))
SPECIAL := $(patsubst %.c,$(BUILD)/tests/c/%$(EXE),$(wildcard special/*.c))
PROGRAMS := $(TESTS) $(EXAMPLES) $(SPECIAL)
PROBE := $(BUILD)/tests/c/special/print_simd$(EXE)
SETTINGS := $(CC) $(WARNINGS) $(CFLAGS) $(LDFLAGS) $(SOURCES)

.PHONY: check library threads stack registers huge_batch always

check: $(PROBE) $(TESTS) $(EXAMPLES)
	@RUN='$(RUN)' EXPECT='$(EXPECT)' sh run.sh $^

threads stack registers: %: $(PROBE) $(BUILD)/tests/c/special/%$(EXE)
	@RUN='$(RUN)' EXPECT='$(EXPECT)' sh run.sh $^

# Only at the widest instruction set, since it takes so long.
huge_batch: $(BUILD)/tests/c/special/huge_batch$(EXE)
	@$(RUN) $< && echo "1 passed, 0 failed"

library: $(LIBRARY)

$(LIBRARY): $(OBJECTS)
	@rm -f $@
	@$(AR) rcs $@ $^

$(PROGRAMS): %$(EXE): %.o $(or $(PREBUILT),$(LIBRARY))
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ -lm $(THREADS) -o $@

$(BUILD)/tests/c/special/threads$(EXE) $(BUILD)/tests/c/special/stack$(EXE): THREADS := -pthread

# The library itself must need no include path.
$(PROGRAMS:%$(EXE)=%.o): INCLUDE := -I$(ROOT)/csrc/include

$(BUILD)/%.o: $(ROOT)/%.c $(BUILD)/settings
	@mkdir -p $(@D)
	@echo "  CC $*.c"
	@$(CC) -std=c11 $(WARNINGS) $(CFLAGS) $(INCLUDE) -MMD -MP -c $< -o $@

# Touched only when it changes, so that other flags mean a new build.
$(BUILD)/settings: always
	@mkdir -p $(@D)
	@echo '$(SETTINGS)' | cmp -s - $@ || echo '$(SETTINGS)' > $@

-include $(OBJECTS:.o=.d) $(PROGRAMS:%$(EXE)=%.d)

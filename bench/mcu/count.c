/*
 * Runs the workloads on the board. The command line is one of:
 *   count SKEW          instructions for each workload, with all memory SKEW bytes off a word
 *   everyday            instructions for each kind of everyday work
 *   digests             the digest of each workload's output, which must not depend on alignment
 *   profile SKEW NAME   one run of either kind, between two calls of profile_mark()
 *   unaligned           an unaligned load, which must fault
 */
#include <string.h>

#include "../workloads.h"
#include "board.h"
#include "everyday.h"

enum {
    CALIBRATION_TURNS = 5000,
    EVERYDAY_RUNS = 8,
};

static stage_t stage;

static bool succeeded(const char *name, gfx_status_t status)
{
    if (status != GFX_OK) {
        board_print(name);
        board_print(": ");
        board_print(gfx_status_message(status));
        board_print("\n");
    }
    return status == GFX_OK;
}

static bool stage_is_sound(const workload_t *workload)
{
    return succeeded(workload->name, stage.status);
}

/* With as many runs as a tick has instructions, ticks are instructions a run. */
__attribute__((noinline)) static uint32_t ticks_for(void (*volatile run)(stage_t *))
{
    board_start_ticks();
    for (int i = 0; i < BOARD_INSTRUCTIONS_PER_TICK; i++) {
        run(&stage);
    }
    return board_ticks();
}

static void do_nothing(stage_t *unused)
{
    (void)unused;
}

static uint32_t instructions_in(void (*run)(stage_t *))
{
    return ticks_for(run) - ticks_for(do_nothing);
}

static void spin(stage_t *unused)
{
    (void)unused;
    board_spin(CALIBRATION_TURNS);
}

static bool print_counts(size_t skew)
{
    const uint32_t known = instructions_in(spin);
    if (known < 2 * CALIBRATION_TURNS || known > 2 * CALIBRATION_TURNS + 8) {
        board_print_value("SysTick is not counting instructions: a loop of 10000 took", known);
        return false;
    }
    for (const workload_t *workload = workloads; workload->name; workload++) {
        stage_prepare(&stage, workload->depth, skew, skew);
        const uint32_t count = stage.status == GFX_OK ? instructions_in(workload->run) : 0;
        if (!stage_is_sound(workload)) {
            return false;
        }
        board_print_value(workload->name, count);
    }
    return true;
}

static bool prepare_everyday(const everyday_work_t *work)
{
    if (work->prepare) {
        work->prepare();
    }
    return succeeded(work->name, everyday_status());
}

static bool print_everyday_counts(void)
{
    for (const everyday_work_t *work = everyday_works; work->name; work++) {
        if (!prepare_everyday(work)) {
            return false;
        }
        everyday_warm_up(work);
        board_start_ticks();
        for (int i = 0; i < EVERYDAY_RUNS; i++) {
            everyday_run(work);
        }
        const uint32_t ticks = board_ticks();
        if (!succeeded(work->name, everyday_status())) {
            return false;
        }
        board_print_value(work->name, ticks * BOARD_INSTRUCTIONS_PER_TICK / EVERYDAY_RUNS);
    }
    return true;
}

static bool print_digest(const workload_t *workload)
{
    uint32_t aligned = 0;
    for (size_t i = 0; i < STAGE_SKEWS * STAGE_SKEWS; i++) {
        stage_prepare(&stage, workload->depth, i / STAGE_SKEWS, i % STAGE_SKEWS);
        const uint32_t digest = stage.status == GFX_OK ? workload_digest(workload, &stage) : 0;
        if (!stage_is_sound(workload)) {
            return false;
        }
        if (i == 0) {
            aligned = digest;
        } else if (digest != aligned) {
            board_print(workload->name);
            board_print(": the output depends on alignment\n");
            return false;
        }
    }
    board_print_value(workload->name, aligned);
    return true;
}

__attribute__((noinline)) static void profile_mark(void)
{
    __asm__ volatile("");
}

static bool profile(size_t skew, const char *name)
{
    for (const workload_t *workload = workloads; workload->name; workload++) {
        if (strcmp(workload->name, name) == 0) {
            stage_prepare(&stage, workload->depth, skew, skew);
            profile_mark();
            workload->run(&stage);
            profile_mark();
            return stage_is_sound(workload);
        }
    }
    for (const everyday_work_t *work = everyday_works; work->name; work++) {
        if (!prepare_everyday(work)) {
            return false;
        }
        if (strcmp(work->name, name) == 0) {
            everyday_warm_up(work);
            profile_mark();
            everyday_run(work);
            profile_mark();
            return succeeded(name, everyday_status());
        }
    }
    board_print("There is no such workload.\n");
    return false;
}

static bool obey(const char *command)
{
    if (strncmp(command, "count ", 6) == 0) {
        return print_counts((size_t)command[6] % STAGE_SKEWS);
    }
    if (strncmp(command, "profile ", 8) == 0) {
        return profile((size_t)command[8] % STAGE_SKEWS, command + 10);
    }
    if (strcmp(command, "everyday") == 0) {
        return print_everyday_counts();
    }
    if (strcmp(command, "unaligned") == 0) {
        board_load_word(stage.memory + 1);
        return true;
    }
    const workload_t *workload = workloads;
    while (workload->name && print_digest(workload)) {
        workload++;
    }
    return !workload->name;
}

int main(void)
{
    return obey(board_command_line()) ? 0 : 1;
}

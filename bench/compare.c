/* The shared workloads beside their baselines, and whole flushes at each rotation. */
#include <stdlib.h>
#include <string.h>

#include "gfx/draw.h"
#include "packing.h"
#include "peer.h"
#include "workloads.h"

typedef struct {
    stage_t stage;
    const workload_t *workload;
    peer_t peer;
    packing_t packings[BENCH_MAX_CONTENDERS];
    gfx_point_t dots[UINT16_MAX];
    size_t dot_count;
    const uint8_t *copy_from;
    size_t copy_bytes;
} match_t;

static void reset(void *context)
{
    match_t *const match = context;
    stage_prepare(&match->stage, match->workload->depth, 0, 0);
    bench_require(match->stage.status, match->workload->name);
    const gfx_bitmap_t canvas = gfx_canvas_bitmap(match->stage.canvas);
    peer_load(&match->peer, &canvas, &match->stage.sprite, match->workload->area);
}

static void run_ours(void *context)
{
    match_t *const match = context;
    match->workload->run(&match->stage);
}

static uint32_t digest_canvas(void *context)
{
    const gfx_bitmap_t canvas = gfx_canvas_bitmap(((const match_t *)context)->stage.canvas);
    return bench_digest_bitmap(&canvas);
}

static uint32_t digest_pages(void *context)
{
    return packing_digest(&((match_t *)context)->packings[0]);
}

static void copy_memory(void *context)
{
    match_t *const match = context;
    memcpy(match->stage.pages, match->copy_from, match->copy_bytes);
}

static void add_memcpy(bench_case_t *job, const uint8_t *from, size_t bytes)
{
    match_t *const match = job->context;
    match->copy_from = from;
    match->copy_bytes = bytes;
    bench_add(job, "memcpy", copy_memory, NULL, NULL);
}

static void blit_per_pixel(void *context)
{
    const match_t *const match = context;
    const gfx_bitmap_t *const sprite = &match->stage.sprite;
    const gfx_rect_t area = match->workload->area;
    for (int y = 0; y < area.height; y++) {
        const uint8_t *const row = sprite->bits + y * sprite->stride;
        for (int x = 0; x < area.width; x++) {
            const int level = sprite->depth == 1 ? (row[x / 8] >> (7 - x % 8) & 1) * GFX_BLACK
                                                 : row[x / 2] >> (x % 2 ? 0 : 4) & 15;
            gfx_draw_pixel(match->stage.canvas, (gfx_coord_t)(area.x + x),
                           (gfx_coord_t)(area.y + y), (gfx_ink_t)level);
        }
    }
}

/* The least that drawing through a pixel call can cost: the dots are known beforehand. */
static void draw_dots(void *context)
{
    const match_t *const match = context;
    for (size_t i = 0; i < match->dot_count; i++) {
        gfx_draw_pixel(match->stage.canvas, match->dots[i].x, match->dots[i].y, GFX_BLACK);
    }
}

static void add_dots(bench_case_t *job)
{
    match_t *const match = job->context;
    gfx_canvas_t *const canvas = match->stage.canvas;
    gfx_fill(canvas, GFX_WHITE);
    run_ours(match);
    match->dot_count = 0;
    for (gfx_coord_t y = 0; y < gfx_canvas_height(canvas); y++) {
        for (gfx_coord_t x = 0; x < gfx_canvas_width(canvas); x++) {
            if (gfx_canvas_pixel(canvas, x, y)) {
                match->dots[match->dot_count++] = (gfx_point_t){x, y};
            }
        }
    }
    job->pixels = (uint32_t)match->dot_count;
    bench_add(job, "per-pixel", draw_dots, digest_canvas, NULL);
}

static void add_contenders(bench_case_t *job)
{
    match_t *const match = job->context;
    stage_t *const stage = &match->stage;
    const workload_kind_t kind = match->workload->kind;
    const gfx_bitmap_t canvas = gfx_canvas_bitmap(stage->canvas);
    bench_add(job, "gfx", run_ours, kind == WORKLOAD_PACK ? digest_pages : digest_canvas, NULL);
    switch (kind) {
    case WORKLOAD_FILL:
        bench_add(job, "pixman", peer_fill, peer_digest, &match->peer);
        add_dots(job);
        break;
    case WORKLOAD_BLIT:
        bench_add(job, "pixman", peer_blit, peer_digest, &match->peer);
        add_memcpy(job, stage->sprite.bits, (size_t)stage->sprite.stride * SPRITE_HEIGHT);
        bench_add(job, "per-pixel", blit_per_pixel, digest_canvas, NULL);
        break;
    case WORKLOAD_STROKES:
        add_dots(job);
        break;
    case WORKLOAD_PACK:
        add_memcpy(job, stage->memory, stage->page_bytes);
        packing_add_contenders(job, match->packings, &canvas, stage->pages);
        break;
    case WORKLOAD_FRAME:
        break;
    }
}

void bench_workloads(bench_t *bench)
{
    match_t *const match = bench_allocate(sizeof *match);
    for (const workload_t *workload = workloads; workload->name; workload++) {
        bench_case_t job = {.reset = reset, .context = match};
        if (bench_select(bench, job.name, "%s", workload->name)) {
            job.pixels = (uint32_t)(workload->area.width * workload->area.height);
            match->workload = workload;
            reset(match);
            add_contenders(&job);
            bench_report(bench, "Workloads", &job);
            bench_require(match->stage.status, job.name);
        }
    }
    peer_free(&match->peer);
    free(match);
}

static void flush_everything(void *context)
{
    stage_t *const stage = context;
    gfx_canvas_invalidate(stage->canvas, NULL);
    bench_require(gfx_display_flush(&stage->display), "flush");
}

void bench_rotations(bench_t *bench)
{
    stage_t *const stage = bench_allocate(sizeof *stage);
    for (uint8_t depth = 1; depth <= 4; depth += 3) {
        for (int turns = GFX_ROTATE_0; turns <= GFX_ROTATE_270; turns++) {
            bench_case_t job = {.context = stage};
            if (!bench_select(bench, job.name, "flush-%s-%d", depth == 1 ? "mono" : "gray",
                              90 * turns)) {
                continue;
            }
            stage_prepare(stage, depth, 0, 0);
            bench_require(stage->status, job.name);
            bench_require(gfx_display_set_orientation(&stage->display, (gfx_rotation_t)turns, 0),
                          job.name);
            stage_scramble_canvas(stage);
            job.pixels =
                (uint32_t)(gfx_canvas_width(stage->canvas) * gfx_canvas_height(stage->canvas));
            bench_add(&job, "gfx", flush_everything, NULL, NULL);
            bench_report(bench, "Whole flushes by rotation", &job);
        }
    }
    free(stage);
}

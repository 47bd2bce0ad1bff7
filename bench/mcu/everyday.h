/* Everyday work, through the public API. docs/performance.md lists it. */
#ifndef BENCH_EVERYDAY_H
#define BENCH_EVERYDAY_H

#include "gfx/status.h"

typedef struct {
    const char *name;
    void (*run)(void);
    void (*prepare)(void); /* Null to go on with the display of the work before. */
} everyday_work_t;

/* In the order in which it must be prepared. A null name ends the table. */
extern const everyday_work_t everyday_works[];

/* Starts the random numbers again, and runs once so that every later run is an update. */
void everyday_warm_up(const everyday_work_t *work);

/* Runs with the next random numbers and the next reading. */
void everyday_run(const everyday_work_t *work);

/* The first failure so far. */
gfx_status_t everyday_status(void);

#endif

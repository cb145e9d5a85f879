/* A control loop around the generated gripper. A model of the arm stands where the sensors and valves would. */
#include <stdio.h>

#include "Gripper.h"

enum { REACH = 6, DEPTH = 3, PARTS = 3, MOST_INSTANTS = 500 };

typedef struct {
    int across;    /* 0 at the back, REACH at the front */
    int down;      /* 0 at the top, DEPTH at the bottom */
    int direction; /* the bistable valve: 1 forwards, -1 backwards */
    bool holding;
    int carried;
} Arm;

static void read_sensors(const Arm *arm, Gripper_inputs *in)
{
    in->StartCycle = true;
    in->backward = arm->across == 0;
    in->forward = arm->across == REACH;
    in->upward = arm->down == 0;
    in->downward = arm->down == DEPTH;
}

static int clamp(int value, int most)
{
    return value < 0 ? 0 : value > most ? most : value;
}

static void drive_valves(Arm *arm, const Gripper_outputs *out)
{
    if (out->MoveFor || out->MoveBack) {
        arm->direction = out->MoveFor ? 1 : -1;
    }
    if (arm->holding && !out->SuckUp && arm->across == REACH && arm->down == DEPTH) {
        arm->carried++;
    }
    arm->holding = out->SuckUp && (arm->holding || (arm->across == 0 && arm->down == DEPTH));
    arm->across = clamp(arm->across + arm->direction, REACH);
    arm->down = clamp(arm->down + (out->MoveDown ? 1 : -1), DEPTH);
}

int main(void)
{
    Arm arm = {REACH / 2, 1, 0, false, 0};
    Gripper_state state;
    Gripper_inputs in;
    Gripper_outputs out;
    int cycles = 0;

    Gripper_init(&state);
    for (int instant = 1; instant <= MOST_INSTANTS && cycles < PARTS; instant++) {
        /* A real controller waits here for its timer. */
        read_sensors(&arm, &in);
        Gripper_step(&state, &in, &out);
        drive_valves(&arm, &out);
        if (out.EndCycle) {
            printf("instant %d: cycle %d is over\n", instant, ++cycles);
        }
    }
    printf("%d parts carried\n", arm.carried);
    return arm.carried == PARTS ? 0 : 1;
}

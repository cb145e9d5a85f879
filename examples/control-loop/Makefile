# `make run` compiles the gripper to C, links it with main.c, and runs the result.
LE = ../../le
OUT = le-gen
CFLAGS = -std=c99 -Wall -Wextra -pedantic -O2

$(OUT)/control-loop: main.c $(OUT)/Gripper.c
	$(CC) $(CFLAGS) -I$(OUT) -o $@ main.c $(OUT)/Gripper.c

# le leaves an unchanged file alone, so make is told that it is up to date.
$(OUT)/Gripper.c: $(wildcard ../gripper/*.le)
	$(LE) compile ../gripper/Gripper.le -t c -o $(OUT)
	touch $@

run: $(OUT)/control-loop
	$(OUT)/control-loop

clean:
	rm -f $(OUT)/control-loop $(OUT)/Gripper.c $(OUT)/Gripper.h $(OUT)/*.lec

.PHONY: run clean

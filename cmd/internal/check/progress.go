package check

import (
	"fmt"
	"io"
	"sync/atomic"
	"time"
)

// ShowProgress keeps a line on a terminal that names the current stage, once
// the work has taken a second. The function stop erases it.
func ShowProgress(terminal io.Writer) (update func(stage string), stop func()) {
	const eraseLine = "\r\x1b[K"
	var stage atomic.Value
	stage.Store("reading the grammar")
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for wait, erase := time.Second, ""; ; wait, erase = time.Second/10, eraseLine {
			select {
			case <-time.After(wait):
				fmt.Fprintf(terminal, "%s%s…", eraseLine, stage.Load())
			case <-stopping:
				fmt.Fprint(terminal, erase)
				return
			}
		}
	}()
	return func(name string) { stage.Store(name) }, func() { close(stopping); <-stopped }
}

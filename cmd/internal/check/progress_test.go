package check

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestProgressShowsOnlyAfterASecond(t *testing.T) {
	for work, want := range map[time.Duration]string{
		999 * time.Millisecond:  "",
		1050 * time.Millisecond: "\r\x1b[Kworking…\r\x1b[K",
	} {
		synctest.Test(t, func(t *testing.T) { // on a fake clock
			var terminal strings.Builder
			update, stop := ShowProgress(&terminal)
			update("working")
			time.Sleep(work)
			if stop(); terminal.String() != want {
				t.Errorf("after %v: got %q, want %q", work, terminal.String(), want)
			}
		})
	}
}

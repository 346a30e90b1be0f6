package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"testing"
	"time"
)

// findTool returns the path of a program that the test needs. Only CI must have it.
func findTool(t *testing.T, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") != "" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip(err)
	}
	return path
}

// A browser is a tab of headless Chromium, driven through the DevTools
// protocol on a pair of pipes. An exception in the page fails the test.
type browser struct {
	t        *testing.T
	commands *os.File
	pipe     *os.File
	replies  *bufio.Reader
	session  string
	lastID   int
}

type fields = map[string]any

func startBrowser(t *testing.T) *browser {
	args := []string{"--headless", "--remote-debugging-pipe", "--user-data-dir=" + t.TempDir(), "--window-size=1200,900",
		"--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium has no sandbox for root
	}
	chromium := exec.Command(findTool(t, "chromium"), args...)
	b := &browser{t: t}
	theirCommands, commands, err := os.Pipe()
	b.check(err)
	replies, theirReplies, err := os.Pipe()
	b.check(err)
	chromium.ExtraFiles = []*os.File{theirCommands, theirReplies}
	b.check(chromium.Start())
	theirCommands.Close()
	theirReplies.Close()
	b.commands, b.pipe, b.replies = commands, replies, bufio.NewReader(replies)
	t.Cleanup(func() {
		commands.Close() // at which Chromium quits
		stuck := time.AfterFunc(20*time.Second, func() { _ = chromium.Process.Kill() })
		_ = chromium.Wait()
		stuck.Stop()
		replies.Close()
	})

	var tab struct{ TargetID, SessionID string }
	b.call("Target.createTarget", fields{"url": "about:blank"}, &tab)
	b.call("Target.attachToTarget", fields{"targetId": tab.TargetID, "flatten": true}, &tab)
	b.session = tab.SessionID
	b.call("Runtime.enable", nil, nil)
	b.call("Page.enable", nil, nil)
	return b
}

func (b *browser) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

type browserMessage struct {
	ID        int             `json:"id,omitempty"`
	SessionID string          `json:"sessionId,omitempty"`
	Method    string          `json:"method,omitempty"`
	Params    fields          `json:"params,omitempty"`
	Result    json.RawMessage `json:"result,omitempty"`
	Error     fields          `json:"error,omitempty"`
}

// await reads messages until one is wanted.
func (b *browser) await(wanted func(browserMessage) bool) browserMessage {
	b.t.Helper()
	for {
		b.check(b.pipe.SetReadDeadline(time.Now().Add(2 * time.Minute)))
		data, err := b.replies.ReadBytes(0)
		b.check(err)
		var message browserMessage
		b.check(json.Unmarshal(data[:len(data)-1], &message))
		if message.Error != nil || message.Method == "Runtime.exceptionThrown" || message.Method == "Page.javascriptDialogOpening" {
			b.t.Fatalf("%s", data)
		}
		if wanted(message) {
			return message
		}
	}
}

func (b *browser) call(method string, params fields, result any) {
	b.t.Helper()
	b.lastID++
	data, err := json.Marshal(browserMessage{ID: b.lastID, SessionID: b.session, Method: method, Params: params})
	b.check(err)
	_, err = b.commands.Write(append(data, 0))
	b.check(err)
	if reply := b.await(func(m browserMessage) bool { return m.ID == b.lastID }); result != nil {
		b.check(json.Unmarshal(reply.Result, result))
	}
}

func (b *browser) open(path string) {
	b.call("Page.navigate", fields{"url": "file://" + path}, nil)
	b.await(func(m browserMessage) bool { return m.Method == "Page.loadEventFired" })
}

// eval returns the value of an expression as a string, once the page has dealt
// with what came before. Each %s in it stands for a JavaScript string.
func (b *browser) eval(expression string, strings ...string) string {
	b.t.Helper()
	quoted := make([]any, len(strings))
	for i, s := range strings {
		quoted[i], _ = json.Marshal(s)
	}
	var reply struct {
		Result           struct{ Value string }
		ExceptionDetails fields
	}
	expression = "new Promise((next) => setTimeout(next)).then(() => String(" + fmt.Sprintf(expression, quoted...) + "))"
	b.call("Runtime.evaluate", fields{"expression": expression, "awaitPromise": true}, &reply)
	if reply.ExceptionDetails != nil {
		b.t.Fatalf("%s: %v", expression, reply.ExceptionDetails)
	}
	return reply.Result.Value
}

// texts returns the text of each element that a selector matches, a line for each.
func (b *browser) texts(selector string) string {
	b.t.Helper()
	return b.eval(`[...document.querySelectorAll(%s)].map((e) => e.textContent.trim()).join("\n")`, selector)
}

// click clicks the first element that a selector matches and that has this text.
func (b *browser) click(selector, text string) {
	b.t.Helper()
	b.eval(`[...document.querySelectorAll(%s)].find((e) => e.textContent === %s)
		.dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true}))`, selector, text)
}

// write types text into what has the focus.
func (b *browser) write(text string) { b.call("Input.insertText", fields{"text": text}, nil) }

func (b *browser) press(key string) {
	code := map[string]int{"Tab": 9, "Enter": 13, "End": 35, "Home": 36, "ArrowLeft": 37, "ArrowRight": 39, "ArrowDown": 40, "/": 191}[key]
	for _, kind := range []string{"rawKeyDown", "keyUp"} {
		b.call("Input.dispatchKeyEvent", fields{"type": kind, "key": key, "windowsVirtualKeyCode": code}, nil)
	}
}
